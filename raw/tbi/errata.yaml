format: 1
errata:
  - table: sfa
    status: fine
    check: proportions
    reason: The SFA nuts of lead 5 with 3.8 turns grow steadily, at 31, 33, 33, 35, 39 and 42 mm.
    cells:
      - {row: 27, column: 9, printed: '42'}
  - table: sfk
    status: suspect
    reason: With as many turns, SFK01402 has 24 kgf/µm on smaller balls, and SFU01204-4 has 26 on the same balls.
    cells:
      - {row: 11, column: 15, printed: '16'}
