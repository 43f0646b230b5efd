# Written by `motioncat extract`.
format: 1
document: "comtop-tr.txt"
sha256: 99b6e299498cf6762e17b0f544483d4c193bc8b610bb5d7c5da08f42b5c752d8
tables:
  t001: {rows: 19, columns: 2, line: 5}
  t002: {rows: 5, columns: 2, line: 47}
  t003: {rows: 5, columns: 3, line: 97}
  t004: {rows: 3, columns: 2, line: 103}
  t005: {rows: 7, columns: 2, line: 200}
  t006: {rows: 5, columns: 3, line: 214}
  t007: {rows: 3, columns: 2, line: 265, lines: [265, 267, 269]}
  t008: {rows: 4, columns: 2, line: 274, lines: [274, 276, 278, 280]}
  t009: {rows: 18, columns: 4, line: 323}
  t010: {rows: 3, columns: 3, line: 510}
  t011: {rows: 5, columns: 6, line: 527}
  t012: {rows: 15, columns: 13, line: 535}
  t013: {rows: 22, columns: 19, line: 555}
  t014: {rows: 23, columns: 10, line: 582}
  t015: {rows: 23, columns: 20, line: 610}
  t016: {rows: 24, columns: 10, line: 638}
  t017: {rows: 21, columns: 19, line: 667}
  t018: {rows: 22, columns: 10, line: 693}
  t019: {rows: 13, columns: 20, line: 720}
  t020: {rows: 14, columns: 10, line: 738}
  t021: {rows: 4, columns: 19, line: 757}
  t022: {rows: 5, columns: 10, line: 766}
  t023: {rows: 4, columns: 9, line: 790}
  t024: {rows: 9, columns: 5, line: 809}
  t025: {rows: 19, columns: 11, line: 837}
  t026: {rows: 6, columns: 3, line: 873}
  t027: {rows: 9, columns: 6, line: 884}
  t028: {rows: 7, columns: 8, line: 896}
  t029: {rows: 9, columns: 2, line: 914}
  t030: {rows: 9, columns: 2, line: 926}
  t031: {rows: 2, columns: 2, line: 944, lines: [944, 946]}
  t032: {rows: 9, columns: 2, line: 951}
  t033: {rows: 10, columns: 11, line: 985}
  t034: {rows: 21, columns: 15, line: 1046}
  t035: {rows: 3, columns: 8, line: 1072}
  t036: {rows: 3, columns: 6, line: 1080}
  t037: {rows: 5, columns: 4, line: 1086}
  t038: {rows: 3, columns: 8, line: 1094}
  t039: {rows: 7, columns: 8, line: 1098}
  t040: {rows: 4, columns: 3, line: 1112}
  t041: {rows: 29, columns: 16, line: 1287}
  t042: {rows: 22, columns: 15, line: 1326}
