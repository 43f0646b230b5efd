format: 1
errata:
  - table: t012
    status: corrected
    reason: 0.8 is the pitch of M5, not M6, and THK's general catalog gives M5.
    cells:
      - {row: 4, column: 7, printed: 'M6x0,8x6', value: 'M5x0,8x6'}

  - table: t014
    status: suspect
    reason: >-
      THK's general catalog rates the XV blocks at 9.1, 13.4 and 21.7 kN, beside the same XW
      ratings as here.
    cells:
      - {row: 3, column: 7, printed: '14,7 5,35', only: [SSR15XV]}
      - {row: 4, column: 7, printed: '19,6 7,16', only: [SSR20XV]}
      - {row: 5, column: 7, printed: '31,5 11,7', only: [SSR25XV]}

  - table: t014
    status: suspect
    reason: The XTB table gives 8.5 mm for the counterbore of the same rail.
    cells:
      - {row: 4, column: 6, printed: '6x9,5x6,5', field: rail_counterbore_depth_mm}
