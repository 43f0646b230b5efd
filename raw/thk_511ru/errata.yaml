format: 1
errata:
  - table: hrw_cr_holes
    status: unreadable
    reason: >-
      Sizes 17 and 21 share one drawing, and sizes 27 to 50 another. One has four holes and the
      other six, but the text does not show which.
    cells:
      - {row: 2, column: 1, printed: '4-S×ℓ 6-S×ℓ'}

  - table: rsr_ratings
    status: corrected
    reason: The pitch moment of the same pair is 9.06 N·m, as is this one in THK's general catalog.
    cells:
      - {row: 7, column: 13, printed: '90,6', value: '9,06'}

  - table: rsr_ratings
    status: suspect
    reason: Steel rails of 2 × 2 and 4 × 2.6 mm weigh about ten times as much.
    cells:
      - {row: 2, column: 16, printed: '0,0029'}
      - {row: 3, column: 16, printed: '0,0075'}

  - table: hsr_b
    status: fine
    check: proportions
    reason: The hole passes M16, and the largest blocks take small bolts for their size.
    cells:
      - {row: 17, column: 7, printed: '18'}

  - table: hsr_large
    status: fine
    check: proportions
    reason: The hole passes M24, the thread of HSR150HA.
    cells:
      - {row: 9, column: 7, printed: '26'}

  - table: hsr_rm
    status: fine
    check: proportions
    reason: THK's general catalog gives the same spacing.
    cells:
      - {row: 4, column: 5, printed: '15'}

  - table: hsr_rm_ratings
    status: fine
    check: ordering
    reason: The table of rail lengths gives the same pitches.
    cells:
      - {row: 4, column: 4, printed: '40'}

  - table: hsr_large_ratings
    status: fine
    check: ordering
    reason: >-
      THK's general catalog also rates size 150 at 518 kN; this edition raised only the smaller
      sizes.
    cells:
      - {row: 8, column: 7, printed: '518'}

  - table: sr_w
    status: fine
    check: ordering
    reason: Size 120 is lower than size 100 in THK's general catalog too.
    cells:
      - {row: 17, column: 2, printed: '110'}

  - table: sr_w_ratings
    status: fine
    check: ordering
    reason: >-
      Sizes from 85 are of another build, with direction factors of their own. THK's general catalog
      gives the same figures.
    cells:
      - {row: 15, column: 7, printed: '120'}
      - {row: 15, column: 8, printed: '224'}
      - {row: 15, column: 9, printed: '2,54'}
      - {row: 15, column: 11, printed: '1,25'}
      - {row: 15, column: 13, printed: '5,74'}
      - {row: 17, column: 3, printed: '65'}

  - table: sr_w_ratings
    status: fine
    check: proportions
    reason: THK's general catalog gives the same figures, and these sizes are weak sideways.
    cells:
      - {row: 15, column: 11, printed: '1,25'}
      - {row: 16, column: 11, printed: '1,95'}
      - {row: 17, column: 11, printed: '2,87'}
      - {row: 18, column: 11, printed: '4,92'}
      - {row: 18, column: 3, printed: '77'}

  - table: hrw_cr_ratings
    status: fine
    check: proportions
    reason: Sizes 12 and 14 are weak sideways, by their direction factors.
    cells:
      - {row: 2, column: 12, printed: '0,013'}
      - {row: 3, column: 12, printed: '0,025'}

  - table: hrw_cr
    status: fine
    check: proportions
    reason: THK's general catalog gives the same spacing.
    cells:
      - {row: 5, column: 5, printed: '31'}

  - table: srs_small_ratings
    status: fine
    check: proportions
    reason: The smallest rail is high for its width, and both lengths print the same.
    cells:
      - {row: 2, column: 4, printed: '4'}
      - {row: 4, column: 4, printed: '4'}

  - table: srs_w_small
    status: fine
    check: siblings
    reason: The long block has a hole pattern of its own, 23 × 24 mm.
    cells:
      - {row: 16, column: 5, printed: '23'}

  - table: rsr
    status: fine
    check: proportions
    reason: This series spans very different builds, and the other dimensions of the row agree.
    cells:
      - {row: 3, column: 4, printed: '16.7'}
      - {row: 8, column: 2, printed: '15'}

  - table: rsr
    status: fine
    check: siblings
    reason: THK's general catalog gives the same two threads.
    cells:
      - {row: 4, column: 7, printed: 'M1.6×1.3'}
      - {row: 5, column: 7, printed: 'M2×1.3'}

  - table: rsr_ratings
    status: fine
    check: proportions
    reason: This series spans very different builds, and the rail fits under its block.
    cells:
      - {row: 3, column: 4, printed: '2,6'}
      - {row: 8, column: 4, printed: '9'}

  - table: rsr_ratings
    status: fine
    check: ordering
    reason: The two blocks are nearly alike in size, and their other ratings are as close.
    cells:
      - {row: 3, column: 8, printed: '0,395'}

  - table: accuracy
    status: fine
    check: ordering
    reason: >-
      The tolerance is two-sided up to size 14 and one-sided above, so the band does not narrow.
    cells:
      - {row: 2, column: 4, printed: '±0,015'}
      - {row: 2, column: 5, printed: '±0,007'}

  - table: miniature_accuracy
    status: fine
    check: ordering
    reason: The table gives sizes 3 and 5 a wider class P than the larger sizes.
    cells:
      - {row: 2, column: 4, printed: '±0,015'}
