format: 1
errata:
  - table: ze
    status: corrected
    reason: The DEB, DDB, ZD and SEM nuts of this size and dynamic rating all have 250,000 N; 300,000 N is that of five circuits.
    cells:
      - {row: 16, column: 14, printed: '300,000', value: '250,000'}  # R63-20T4-ZE
  - table: se
    status: corrected
    reason: These two have a decimal comma, where the rest of the table has a point.
    cells:
      - {row: 15, column: 11, printed: '0,04', value: '0.04'}  # R63-20T3-SE
      - {row: 15, column: 12, printed: '4,40', value: '4.40'}  # R63-20T3-SE
  - table: fdc
    status: corrected
    reason: The single nut has 36,400 N, and every other FDC nut has the ratings of its single nut.
    cells:
      - {row: 6, column: 19, printed: '16,420', value: '36,400'}  # R20-05K4-FDC
  - table: fdc
    status: corrected
    reason: The name says 25 mm, as does the single nut, and the root diameter is 22.324 mm.
    cells:
      - {row: 9, column: 2, printed: '20', value: '25'}  # R25-05K4-FDC
  - table: fsi
    status: corrected
    reason: A zero is lost. The FDI, RSI and RDI nuts of the same size give the whole figure.
    cells:
      - {row: 29, column: 19, printed: '10,117', value: '101,170'}  # R50-5T6-FSI
      - {row: 36, column: 19, printed: '21,118', value: '211,180'}  # R80-10T4-FSI
