# Written by `motioncat extract`.
format: 1
document: "wfl.txt"
sha256: 2f615f1bf4fc7ada8134835274c717395fcad125dce5f3afcbb6e2b21bfea90e
tables:
  t001: {rows: 5, columns: 6, line: 27}
  t002: {rows: 7, columns: 5, line: 43}
  t003: {rows: 7, columns: 5, line: 61}
  t004: {rows: 6, columns: 3, line: 75}
  t005: {rows: 7, columns: 5, line: 132}
  t006: {rows: 8, columns: 7, line: 148}
  t007: {rows: 15, columns: 6, line: 159}
  t008: {rows: 6, columns: 2, line: 227}
  t009: {rows: 4, columns: 3, line: 276}
  t010: {rows: 10, columns: 15, line: 315}
  t011: {rows: 10, columns: 13, line: 334}
  t012: {rows: 12, columns: 14, line: 353}
  t013: {rows: 12, columns: 13, line: 374}
  t014: {rows: 5, columns: 15, line: 395}
  t015: {rows: 5, columns: 13, line: 409}
  t016: {rows: 7, columns: 14, line: 423}
  t017: {rows: 7, columns: 13, line: 439}
