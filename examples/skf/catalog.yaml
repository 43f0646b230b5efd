# Put SKF's catalog of miniature profile rail guides beside this file; the PDF is not included.
format: 1
name: skf
vendor: SKF
title: SKF miniature profile rail guides
document: '*.pdf'
pages: 11-12

series:
  LLMHS: &block
    relation: guide_blocks
    designation: 'LLMHS(?P<size>\d+)(?P<length_class>[TL])A'
    values:
      - {page: 3, set: {max_temperature_c: 80, max_speed_m_s: 3, max_acceleration_m_s2: 80}}
      - {page: 7, set: {rating_basis_km: 100, life_model: ball_guide}}
  LLMWS: {<<: *block, designation: 'LLMWS(?P<size>\d+)(?P<length_class>[TL])A'}

tables:
  p011-1:
    title: Carriages
    headings:
      - 'Carriage dimensions|||||||||||'
      - 'Designation|H|W1|W3|W2|L1|L2|L3|L5|M1|H1|Weight'
      - '|(mm)|(mm)|(mm)|(mm)|(mm)|(mm)|(mm)|(mm)|(mm)|(mm)|(kg)'
    rows: 14
    decimal: ','
    into: guide_blocks
    columns:
      - model
      - height_mm
      - width_mm
      - drawing.W3
      - hole_across_mm
      - drawing.L1
      - body_length_mm
      - hole_along_mm
      - length_mm
      - {remove: ' ', pattern: '(?P<mount_bolt>M\d+)x(?P<mount_depth_mm>[\d,]+)'}
      - ground_clearance_mm
      - mass_kg

  p012-1:
    title: Rails and ratings
    headings:
      - 'Rail dimensions||||||||Basic load||Static||'
      - '||||||||rating||moments||'
      - 'Designation|H4|W|W4|W5|d3xd2xh|F|Weight|C|Co|MA|MB|MC'
      - '|(mm)|(mm)|(mm)|(mm)|(mm)|(mm)|(kg)|(N)|(N)|(Nm)|(Nm)|(Nm)'
    rows: 14
    decimal: ','
    thousands: ' '
    into: guide_blocks
    join: [model]
    columns:
      - model
      - rail_height_mm
      - rail_width_mm
      - drawing.W4
      - drawing.W5
      - {remove: ' ', pattern: '(?P<rail_hole_mm>[\d,]+)x(?P<rail_counterbore_mm>[\d,]+)x(?P<rail_counterbore_depth_mm>[\d,]+)'}
      - rail_pitch_mm
      - ignore  # the rail's mass
      - c100_n
      - c0_n
      - m_pitch_nm
      - m_yaw_nm
      - m_roll_nm

notes:
  - models: 'LLMWS15.*'
    text: The LLMWS15 rail has two rows of holes, 23 mm apart.
