format: 1
errata:
  - table: mgw_dimensions
    status: fine
    check: siblings
    reason: >-
      The holes of MGW9C and MGW9H do differ. Each spacing and its edge distance B1 add up to the
      block's width, and G99TE20-1808 prints the same.
    cells:
      - {row: 4, column: 6, printed: '21'}
      - {row: 5, column: 6, printed: '23'}
