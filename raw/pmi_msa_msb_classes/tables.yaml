# Written by `motioncat extract`.
format: 1
document: "pmi-msa-msb-codes.md"
sha256: e16c1a3dcf89562d8cb505617551204842766007e1f95aad223bed29b55d8582
tables:
  accuracy: {rows: 13, columns: 5, line: 44, cell_lines: ["", "0 0 0 0 0", "1 1 1 1 1", "2 2 2 2 2", "3 3 3 3 3", "4 4 4 4 4", "5 5 5 5 5", "6 6 6 6 6", "7 7 7 7 7", "8 8 8 8 8", "9 9 9 9 9", "10 10 10 10 10", "11 11 11 11 11"]}
  preload: {rows: 2, columns: 3, line: 63, cell_lines: ["", "0 0 0"]}
  mounting: {rows: 9, columns: 10, line: 77, cell_lines: ["", "0 0 0 0 0 0 0 0 0 0", "1 1 1 1 1 1 1 1 1 1", "2 2 2 2 2 2 2 2 2 2", "3 3 3 3 3 3 3 3 3 3", "4 4 4 4 4 4 4 4 4 4", "5 5 5 5 5 5 5 5 5 5", "6 6 6 6 6 6 6 6 6 6", "7 7 7 7 7 7 7 7 7 7"]}
