format: 1
errata:
  - table: t001
    status: corrected
    reason: A made-up correction, so that the format has one.
    cells:
      - {row: 3, column: 14, printed: '21.0', value: '21.5'}
