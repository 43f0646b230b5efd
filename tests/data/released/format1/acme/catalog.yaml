# A made-up maker with made-up figures, to show the smallest useful recipe.
format: 1
name: acme
vendor: Acme
title: Acme AX blocks (an example; no such parts exist)
edition: "2026"

series:
  AX:
    relation: guide_blocks
    designation: 'AX(?P<size>\d\d)'
    values:
      - reason: The example is rated at 50 km, and equally in all four directions.
        set:
          rating_basis_km: 50
          reverse_dynamic_factor: 1
          reverse_static_factor: 1
          lateral_dynamic_factor: 1
          lateral_static_factor: 1

tables:
  t001:
    title: AX blocks
    headings:
      - Model|H (mm)|W (mm)|W2 (mm)|L (mm)|L1 (mm)|B (mm)|C (mm)|Thread|Rail width (mm)|Rail height (mm)|Rail pitch (mm)|Rail hole (mm)|C50 (kN)|C0 (kN)|Roll (N·m)|Pitch (N·m)|Yaw (N·m)
    rows: 3
    into: guide_blocks
    columns:
      - model
      - height_mm
      - width_mm
      - side_offset_mm
      - length_mm
      - body_length_mm
      - hole_across_mm
      - hole_along_mm
      - mount_bolt
      - rail_width_mm
      - rail_height_mm
      - rail_pitch_mm
      - rail_hole_mm
      - c50_n kN
      - c0_n kN
      - m_roll_nm
      - m_pitch_nm
      - m_yaw_nm
