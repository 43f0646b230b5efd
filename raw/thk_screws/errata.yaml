format: 1
errata:
  - table: preloaded_blw_ratings
    status: corrected
    reason: >-
      It repeats the ratings of BNFN2006-5, which has twice the turns. A BNFN is two BNF nuts and is
      rated as one of them, and BNF2008-2.5 has 11.1 and 21.9 kN.
    cells:
      - {row: 25, column: 7, printed: '15.1', value: '11.1'}
      - {row: 25, column: 8, printed: '35', value: '21.9'}

  - table: preloaded_blw_ratings
    status: suspect
    reason: >-
      It repeats the stiffness of BNFN2006-5, which has twice the turns.
    cells:
      - {row: 25, column: 9, printed: '760'}

  - table: preloaded_blw_ratings
    status: suspect
    reason: >-
      BNF2012-1.5, with the same balls and turns, has 13.2 kN.
    cells:
      - {row: 27, column: 8, printed: '12.5'}

  - table: preloaded_blw_ratings
    status: suspect
    reason: >-
      DK4016-4 has 96.8 kN on twice the loaded turns, and DIK4012-6 has 72.3 kN on three. Both point
      to about 48 kN.
    cells:
      - {row: 89, column: 8, printed: '68.4'}

  - table: preloaded_ratings
    status: suspect
    reason: >-
      It repeats the stiffness of DIK1605-6. Other DIK nuts have twice that of their DK, here 400.
    cells:
      - {row: 8, column: 9, printed: '310'}

  - table: preloaded_ratings
    status: suspect
    reason: >-
      BNFN6316-5, with the same balls and turns, has 2840, which is also twice the figure of
      BNF6320-5.
    cells:
      - {row: 137, column: 9, printed: '2640'}

  - table: ground_dk_ratings
    status: suspect
    reason: >-
      It is about twice the stiffness of like DK nuts, as that of a preloaded DIK or DKN would be.
    cells:
      - {row: 47, column: 9, printed: '410'}
      - {row: 48, column: 9, printed: '540'}
      - {row: 77, column: 9, printed: '500'}
      - {row: 176, column: 9, printed: '750'}
      - {row: 214, column: 9, printed: '1470'}

  - table: ground_ratings
    status: suspect
    reason: >-
      It repeats the stiffness of the preloaded BNFN. Other BNF nuts have half of that.
    cells:
      - {row: 43, column: 9, printed: '2110'}
      - {row: 44, column: 9, printed: '4080'}
      - {row: 45, column: 9, printed: '6010'}

  - table: ground_dk_ratings
    status: suspect
    reason: >-
      BNFN1610-1.5, on the same shaft, has 13.2 mm.
    cells:
      - {row: 29, column: 5, printed: '13.5'}

  - table: ground_dk_dimensions
    status: suspect
    reason: >-
      The longer DIK4010-6 and DIK4010-8, of the same diameters, weigh only 2.09 and 2.42 kg.
    cells:
      - {row: 167, column: 13, printed: '3.14'}
      - {row: 168, column: 13, printed: '3.41'}

  - table: rolled_dimensions
    status: fine
    check: geometry
    reason: >-
      Its two rows of 2.8 turns run side by side on a thread of two starts. The ground nut has the
      same length.
    cells:
      - {row: 45, column: 1, printed: '78'}

  - table: bnt_dimensions
    status: fine
    check: proportions
    reason: >-
      The table of ground BNT nuts prints the same spacing and length.
    cells:
      - {row: 10, column: 2, printed: '18'}

  - table: ground_dk_dimensions
    status: fine
    check: proportions
    reason: >-
      The holes fit between the 9 mm body and the 19 mm rim, and the table of stock screws prints
      the same.
    cells:
      - {row: 2, column: 6, printed: '2.9'}
