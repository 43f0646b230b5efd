format: 1
errata:
  - table: t009
    status: corrected
    reason: A stray space splits the number. In the other rows iron is about 1.5 times casting and twice aluminium.
    cells:
      - {row: 5, column: 2, printed: '11 8', value: 118}
      - {row: 12, column: 2, printed: '1 1800', value: 11800}

  - table: t019
    status: corrected
    reason: >-
      J belongs to the normal block in the row below. It is longer than the short block's body,
      and the short TRS-V blocks with the same body have two holes and no J.
    cells:
      - {row: 3, column: 7, printed: '26', value: '-', only: [TRS15FS]}
      - {row: 5, column: 7, printed: '32', value: '-', only: [TRS20FS]}
      - {row: 7, column: 7, printed: '35', value: '-', only: [TRS25FS]}
      - {row: 9, column: 7, printed: '40', value: '-', only: [TRS30FS]}
      - {row: 11, column: 7, printed: '50', value: '-', only: [TRS35FS]}

  - table: t026
    status: corrected
    reason: A stray space splits the number.
    cells:
      - {row: 4, column: 3, printed: '0 .02 C', value: 0.02 C}
      - {row: 5, column: 3, printed: '0 .05 C', value: 0.05 C}
      - {row: 6, column: 3, printed: '0 .07 C', value: 0.07 C}

  - table: t034
    status: corrected
    reason: Leading digits are lost. Each range starts where the one above it ends, as in PMI's table of the same JIS grades.
    cells:
      - {row: 4, column: 2, printed: '', value: 100}
      - {row: 11, column: 2, printed: '000', value: 1000}
      - {row: 12, column: 2, printed: '250', value: 1250}
      - {row: 12, column: 3, printed: '600', value: 1600}
      - {row: 13, column: 2, printed: '600', value: 1600}
      - {row: 20, column: 3, printed: '0000', value: 10000}
      - {row: 21, column: 2, printed: '0000', value: 10000}
      - {row: 21, column: 3, printed: '2500', value: 12500}

  - table: t034
    status: corrected
    reason: Misread or lost. PMI's table 2.2 of the same JIS grades has this value, and agrees in the rows around it.
    cells:
      - {row: 8, column: 12, printed: '60', value: 30}
      - {row: 11, column: 9, printed: '', value: 11}
      - {row: 12, column: 4, printed: '', value: 11}
      - {row: 13, column: 7, printed: '', value: 11}
      - {row: 17, column: 12, printed: '40', value: 140}
      - {row: 18, column: 12, printed: '70', value: 170}

  - table: t040
    status: corrected
    reason: Spaces stand for the decimal point or split the number. Play grows with diameter, and is less for ground screws.
    cells:
      - {row: 2, column: 2, printed: '0 05', value: 0.05}
      - {row: 2, column: 3, printed: '0 01 5', value: 0.015}
      - {row: 3, column: 2, printed: '0 08', value: 0.08}
      - {row: 3, column: 3, printed: '0 025', value: 0.025}
      - {row: 4, column: 2, printed: '0.1 2', value: 0.12}
      - {row: 4, column: 3, printed: '0 05', value: 0.05}
