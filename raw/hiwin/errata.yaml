format: 1
errata:
  - table: mgn-o
    status: fine
    check: siblings
    reason: The L type has a drawing of its own, with two larger holes along the rail.
    cells:
      - {row: 4, column: 6, printed: '-'}
      - {row: 4, column: 13, printed: 'M2.6-THRU'}

  - table: mgw-o
    status: fine
    check: siblings
    reason: The L type has a drawing of its own, with two larger holes along the rail.
    cells:
      - {row: 2, column: 6, printed: '13'}
      - {row: 2, column: 13, printed: 'M2.5x1.5'}
      - {row: 3, column: 6, printed: '-'}
      - {row: 3, column: 13, printed: 'M3-THRU'}

  - table: mgw
    status: fine
    check: siblings
    reason: With its own edge distance B1, each spacing adds up to the block width of 30 mm.
    cells:
      - {row: 4, column: 6, printed: '21'}
      - {row: 5, column: 6, printed: '23'}

  - table: mgw-o
    status: fine
    check: siblings
    reason: With its own edge distance B1, each spacing adds up to the block width of 30 mm.
    cells:
      - {row: 6, column: 6, printed: '21'}
      - {row: 7, column: 6, printed: '23'}

  - table: weh
    status: fine
    check: proportions
    reason: With twice the edge distance B1, the spacing adds up to the block width.
    cells:
      - {row: 3, column: 5, printed: '54'}
      - {row: 3, column: 6, printed: '31'}

  - table: rgh
    status: suspect
    reason: Over C0, this roll moment gives a lever of 13 mm, as long as that of size 25.
    cells:
      - {row: 2, column: 28, printed: '0.311'}

  - table: rgh
    status: fine
    check: proportions
    reason: The table of rails tapped from below gives the same height.
    cells:
      - {row: 2, column: 19, printed: '16.5'}

  - table: rgl
    status: suspect
    reason: Over C0, this roll moment gives a lever of 13 mm, as long as that of size 25.
    cells:
      - {row: 2, column: 28, printed: '0.311'}

  - table: rgw
    status: suspect
    reason: Over C0, this roll moment gives a lever of 13 mm, as long as that of size 25.
    cells:
      - {row: 2, column: 30, printed: '0.311'}

  - table: rgw
    status: fine
    check: proportions
    reason: The table of rails tapped from below gives the same height.
    cells:
      - {row: 2, column: 21, printed: '16.5'}

  - table: qew-a
    status: suspect
    reason: It is the mass of the square QEH block, though in every other size the flanged one is heavier.
    cells:
      - {row: 10, column: 32, printed: '0.77'}
      - {row: 11, column: 32, printed: '1.19'}

  - table: qew-b
    status: suspect
    reason: It is the mass of the square QEH block, though in every other size the flanged one is heavier.
    cells:
      - {row: 10, column: 32, printed: '0.77'}
      - {row: 11, column: 32, printed: '1.19'}

  - table: seal-drag
    status: suspect
    reason: The two units disagree, as 0.31 kgf is 3.04 N.
    cells:
      - {row: 41, column: 2, printed: '3.31 (0.31)'}
      - {row: 47, column: 2, printed: '3.31 (0.31)'}
