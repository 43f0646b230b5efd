# Written by `motioncat extract`.
format: 1
document: "thk-ssr.txt"
sha256: 84c994220506de42ce8a1b96d206dc5aad4de60f5355199e8d1b318d0ea0d4c1
tables:
  t001: {rows: 4, columns: 3, line: 218}
  t002: {rows: 3, columns: 4, line: 239}
  t003: {rows: 10, columns: 6, line: 257}
  t004: {rows: 6, columns: 2, line: 278}
  t005: {rows: 6, columns: 13, line: 289}
  t006: {rows: 6, columns: 6, line: 356}
  t007: {rows: 4, columns: 6, line: 381}
  t008: {rows: 6, columns: 3, line: 392}
  t009: {rows: 6, columns: 2, line: 401}
  t010: {rows: 7, columns: 6, line: 416}
  t011: {rows: 7, columns: 6, line: 426}
  t012: {rows: 7, columns: 17, line: 450}
  t013: {rows: 5, columns: 17, line: 462}
  t014: {rows: 7, columns: 10, line: 480}
  t015: {rows: 5, columns: 10, line: 492}
