format: 1
name: flowline
vendor: Flowline
title: Flowline FL blocks, an invented series
document: catalog.txt

series:
  FL:
    relation: guide_blocks
    designation: 'FL(?P<size>\d\d)(?P<length_class>L?A)'
    values:
      - {line: 13, set: {rating_basis_km: 50, life_model: ball_guide}}

tables:
  blocks:
    title: Dimensions and ratings
    headings: ['Model|H|W|L|B|C|Thread|L1|W1|H1|F|d|C kN|C0 kN']
    rows: 4
    flow:
      lines: 6-12
      starts: 'FL \d\dL?A'
      shapes: {7: 'M\d+x\d+'}
      layouts:
        - {rows: 2, shared: &section '2-3, 5, 7, 9-12'}
        - {rows: 2, shared: *section, order: columns}
    into: guide_blocks
    columns:
      - model
      - height_mm
      - width_mm
      - length_mm
      - hole_across_mm
      - hole_along_mm
      - pattern: '(?P<mount_bolt>M\d+)x(?P<mount_depth_mm>\d+)'
      - body_length_mm
      - rail_width_mm
      - rail_height_mm
      - rail_pitch_mm
      - rail_hole_mm
      - c50_n kN
      - c0_n kN
