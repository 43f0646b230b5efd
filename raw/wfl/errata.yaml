format: 1
errata:
  - table: t004
    status: corrected
    reason: Size 45 rails take M12, as their 14 mm holes and the table of hole caps show.
    cells:
      - {row: 6, column: 2, printed: 'M10 X 1.5P X 25L', value: M12 X 1.75P X 25L}

  - table: t004
    status: suspect
    reason: This is the torque of the M10 bolt printed beside it, but the rail takes M12.
    cells:
      - {row: 6, column: 3, printed: '690'}

  - table: t006
    status: corrected
    reason: SP is the class before it. The parallelism and preload tables call the finest class UP.
    cells:
      - {row: 2, column: 7, printed: 'Ultra Precision (SP)', value: Ultra Precision (UP)}

  - table: t015
    status: suspect
    reason: >-
      850 kgf is the long block's rating. WGR15SA has the same body, static rating and moments,
      and is rated 550 kgf.
    cells:
      - {row: 3, column: 7, printed: '850'}

  - table: t014
    status: fine
    check: siblings
    reason: The low size 20 blocks are shorter than the tall ones, and both low series print the same lengths.
    cells:
      - {row: 4, column: 3, printed: '67.2'}
      - {row: 4, column: 7, printed: '47.2'}

  - table: t012
    status: suspect
    reason: T2 is the height less the clearance under the block, 70 - 11.5 = 58.5 mm, as in the row above.
    cells:
      - {row: 12, column: 10, printed: '68.5'}
