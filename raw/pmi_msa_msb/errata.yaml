format: 1
errata:
  - table: msa_e_ratings
    status: suspect
    reason: These are the rail holes of size 25. Every other size 20 block has a rail with 9.5×8.5×6, for M5.
    cells:
      - {row: 5, column: 6, printed: '11×9×7'}

  - table: msa_e_ratings
    status: suspect
    reason: >-
      It repeats the roll moment, and looks too high. Two touching blocks carry only 3.4 times as
      much, against at least 4.8 times in every other row, and the equally short MSB20TE has 0.07.
    cells:
      - {row: 5, column: 9, printed: '0.16'}
      - {row: 5, column: 11, printed: '0.16'}
