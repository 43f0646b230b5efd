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

  - table: t003
    status: corrected
    reason: >-
      THK's general catalog and its edition 511RU agree on these higher moments, beside the same
      static ratings as here.
    cells:
      - {row: 3, column: 2, printed: '0,02', value: '0,0303'}
      - {row: 3, column: 3, printed: '0,13', value: '0,192'}
      - {row: 3, column: 5, printed: '0,11', value: '0,122'}
      - {row: 3, column: 6, printed: '0,04', value: '0,0562'}
      - {row: 4, column: 2, printed: '0,05', value: '0,0792'}
      - {row: 4, column: 3, printed: '0,28', value: '0,44'}
      - {row: 4, column: 4, printed: '0,04', value: '0,0486'}
      - {row: 4, column: 5, printed: '0,24', value: '0,274'}
      - {row: 4, column: 6, printed: '0,07', value: '0,0962'}
      - {row: 5, column: 2, printed: '0,03', value: '0,0523'}
      - {row: 5, column: 3, printed: '0,19', value: '0,336'}
      - {row: 5, column: 4, printed: '0,02', value: '0,0326'}
      - {row: 5, column: 5, printed: '0,16', value: '0,213'}
      - {row: 5, column: 6, printed: '0,07', value: '0,111'}
      - {row: 6, column: 2, printed: '0,07', value: '0,138'}
      - {row: 6, column: 3, printed: '0,43', value: '0,723'}
      - {row: 6, column: 4, printed: '0,06', value: '0,0847'}
      - {row: 6, column: 5, printed: '0,37', value: '0,448'}
      - {row: 6, column: 6, printed: '0,12', value: '0,18'}
      - {row: 7, column: 2, printed: '0,05', value: '0,104'}
      - {row: 7, column: 3, printed: '0,37', value: '0,661'}
      - {row: 7, column: 4, printed: '0,04', value: '0,0652'}
      - {row: 7, column: 5, printed: '0,32', value: '0,419'}
      - {row: 7, column: 6, printed: '0,12', value: '0,204'}
      - {row: 8, column: 2, printed: '0,15', value: '0,258'}
      - {row: 8, column: 3, printed: '0,84', value: '1,42'}
      - {row: 8, column: 4, printed: '0,12', value: '0,158'}
      - {row: 8, column: 5, printed: '0,73', value: '0,884'}
      - {row: 8, column: 6, printed: '0,21', value: '0,33'}
      - {row: 9, column: 2, printed: '0,25', value: '0,446'}
      - {row: 9, column: 3, printed: '1,41', value: '2,4'}
      - {row: 9, column: 4, printed: '0,21', value: '0,274'}
      - {row: 9, column: 5, printed: '1,22', value: '1,49'}
      - {row: 9, column: 6, printed: '0,36', value: '0,571'}
      - {row: 10, column: 2, printed: '0,40', value: '0,711'}
      - {row: 10, column: 3, printed: '2,19', value: '3,72'}
      - {row: 10, column: 4, printed: '0,34', value: '0,437'}
      - {row: 10, column: 5, printed: '1,89', value: '2,31'}
      - {row: 10, column: 6, printed: '0,60', value: '0,936'}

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
