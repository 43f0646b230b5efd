format: 1
errata:
  - table: hrw_cr_holes
    status: unreadable
    reason: >-
      Sizes 17 and 21 share one drawing, and sizes 27 to 50 another. One has four holes and the
      other six, but the text does not show which.
    cells:
      - {row: 2, column: 1, printed: '4-S l 6-S l'}

  - table: shs_c_ratings
    status: corrected
    reason: Its yaw moment and the V and R blocks of this length have 1.38.
    cells:
      - {row: 10, column: 10, printed: '1.36', value: '1.38'}

  - table: shs_r_ratings
    status: corrected
    reason: Its yaw moment and the C and V blocks of this length have 0.566.
    cells:
      - {row: 3, column: 10, printed: '0.556', value: '0.566'}

  - table: hsr_b
    status: fine
    check: proportions
    reason: Edition 511RU prints the same.
    cells:
      - {row: 17, column: 7, printed: '18'}

  - table: hsr_rm
    status: fine
    check: proportions
    reason: Edition 511RU prints the same.
    cells:
      - {row: 4, column: 5, printed: '15'}

  - table: hsr_rm_ratings
    status: fine
    check: ordering
    reason: The table of rail lengths gives the same pitches.
    cells:
      - {row: 4, column: 4, printed: '40'}

  - table: hsr_cb
    status: corrected
    reason: The side offset of 65 mm on an 85 mm rail gives 215 mm, as HSR85CB has.
    cells:
      - {row: 17, column: 3, printed: '110', value: '215'}

  - table: hsr_large
    status: fine
    check: proportions
    reason: Edition 511RU prints the same.
    cells:
      - {row: 9, column: 7, printed: '26'}

  - table: sr_w
    status: fine
    check: ordering
    reason: SR120T is lower than SR100T in edition 511RU too.
    cells:
      - {row: 17, column: 2, printed: '110'}

  - table: sr_w_ratings
    status: suspect
    reason: >-
      The moments are low for the static rating. Edition 511RU has 1.4 to 2 times as much, with
      nearly the same static rating.
    cells:
      - {row: 14, column: 9, printed: '2.54'}
      - {row: 14, column: 10, printed: '13.2'}
      - {row: 14, column: 11, printed: '2.18'}
      - {row: 14, column: 12, printed: '11.3'}
      - {row: 14, column: 13, printed: '4.14'}

  - table: sr_w_ratings
    status: fine
    check: ordering
    reason: >-
      SR85T is weaker than SR70T, and the rail of SR120T lower than that of SR100T, in edition 511RU
      too.
    cells:
      - {row: 15, column: 7, printed: '120'}
      - {row: 15, column: 8, printed: '224'}
      - {row: 17, column: 3, printed: '65'}

  - table: sr_w_ratings
    status: fine
    check: proportions
    reason: Edition 511RU prints the same. From size 85 the lateral rating is lower too.
    cells:
      - {row: 15, column: 11, printed: '1.25'}
      - {row: 16, column: 11, printed: '1.95'}
      - {row: 17, column: 11, printed: '2.87'}
      - {row: 18, column: 11, printed: '4.92'}
      - {row: 18, column: 3, printed: '77'}

  - table: hrw_cr
    status: fine
    check: proportions
    reason: Edition 511RU prints the same.
    cells:
      - {row: 5, column: 5, printed: '31'}

  - table: hrw_cr_ratings
    status: fine
    check: proportions
    reason: Sizes 12 and 14 carry less than half their rating sideways, and yaw follows that.
    cells:
      - {row: 2, column: 12, printed: '0.013'}
      - {row: 3, column: 12, printed: '0.025'}

  - table: rsr
    status: fine
    check: siblings
    reason: The drawings show M and N blocks of sizes 3 and 5 apart, each with its own holes.
    cells:
      - {row: 2, column: 7, printed: 'M1.61.3'}
      - {row: 3, column: 7, printed: 'M21.3'}
      - {row: 4, column: 5, printed: '8'}
      - {row: 5, column: 5, printed: '—'}
      - {row: 4, column: 7, printed: 'M21.5'}
      - {row: 5, column: 7, printed: 'M2.61.8'}

  - table: rsr_ratings
    status: fine
    check: proportions
    reason: Edition 511RU prints the same.
    cells:
      - {row: 2, column: 3, printed: '2.6'}

  - table: rsr_w
    status: fine
    check: siblings
    reason: The table gives each block of size 9 its own holes.
    cells:
      - {row: 10, column: 5, printed: '23'}
      - {row: 10, column: 7, printed: 'M33'}

  - table: rsr_w_ratings
    status: corrected
    reason: A 50 mm block on a 30 mm rail leaves 10 mm, which edition 511RU gives for RSR14WVM.
    cells:
      - {row: 14, column: 2, printed: '5', value: '10'}

  - table: rsr_accuracy
    status: fine
    check: ordering
    reason: Sizes 3 and 5 have a table of their own, with the same figures in edition 511RU.
    cells:
      - {row: 4, column: 2, printed: '±0.01'}

  - table: rsr_rails
    status: fine
    check: proportions
    reason: The ratings table gives the same length, and the standard lengths end at 70 mm.
    cells:
      - {row: 9, column: 4, printed: '100'}
