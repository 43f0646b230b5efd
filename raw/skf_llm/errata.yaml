format: 1
errata:
  - table: p011-1
    status: fine
    check: siblings
    reason: The two wide size 9 carriages do differ. On each, W2 + 2 × W3 gives the width of 30 mm.
    cells:
      - {row: 8, column: 4, printed: '4,5'}
      - {row: 8, column: 5, printed: '21'}
      - {row: 9, column: 4, printed: '3,5'}
      - {row: 9, column: 5, printed: '23'}
