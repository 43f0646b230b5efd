format: 1
errata:
  - table: t001
    status: corrected
    reason: >-
      These are the factors of the series SR. For SSR, THK's general catalog and its edition 511RU
      both give 0.50 and 0.53.
    cells:
      - {row: 3, column: 2, printed: 'C _L = 0,62C', value: 'C _L = 0,50C'}
      - {row: 4, column: 2, printed: 'C _T = 0,56C', value: 'C _T = 0,53C'}

  - table: t012
    status: corrected
    reason: >-
      0.8 is the pitch of M5, not M6, and THK's general catalog and its edition 511RU both give M5,
      8 mm deep.
    cells:
      - {row: 4, column: 7, printed: 'M6x0,8x6', value: 'M5x0,8x8'}

  - table: t014
    status: corrected
    reason: >-
      THK's general catalog and its edition 511RU both rate the XV blocks at 9.1, 13.4 and 21.7 kN,
      beside the same XW ratings as here.
    cells:
      - {row: 3, column: 7, printed: '14,7 5,35', value: '9,1', only: [SSR15XV]}
      - {row: 4, column: 7, printed: '19,6 7,16', value: '13,4', only: [SSR20XV]}
      - {row: 5, column: 7, printed: '31,5 11,7', value: '21,7', only: [SSR25XV]}

  - table: t014
    status: corrected
    reason: >-
      The XTB table gives 8.5 mm for the counterbore of the same rail, as do THK's general catalog
      and its edition 511RU.
    cells:
      - {row: 4, column: 6, printed: '6x9,5x6,5', value: '6x9,5x8,5'}

  - table: t014
    status: corrected
    reason: >-
      THK's general catalog and its edition 511RU both give 4.3 kg/m for this rail and 1.1 kg for
      this block.
    cells:
      - {row: 6, column: 10, printed: '3,3', value: '4,3'}
      - {row: 7, column: 9, printed: '1,81', value: '1,1'}
