format: 1
name: comtop
vendor: COMTOP
title: COMTOP linear guides and ball screws (Turkish)

series:
  TRH-V: &block
    relation: guide_blocks
    family: TR
    designation: 'TRH(?P<size>\d\d)V(?P<length_class>[SNLE])'
    rail: 'TR{size}'
    values:
      - {line: 126, set: {rating_basis_km: 50}}
      - {line: 144, set: {life_model: ball_guide}}
      - line: 975
        reason: Rated equally in all four directions.
        set: {reverse_dynamic_factor: 1, reverse_static_factor: 1, lateral_dynamic_factor: 1, lateral_static_factor: 1}
  TR:
    relation: rails
    designation: 'TR(?P<size>\d\d)'

tables:
  t013:
    title: TRH-V dimensions
    headings:
      - 'Model No.|Montaj(mm)|||Blok(mm)|||||||||Ray(mm)|||||'
      - '|H|W2|E|W|B|J|L|L1|QX l|T1|Yağ deliği|N|W1|H1|ØD|h|Ød|F'
    rows: 20
    into: guide_blocks
    shifts:
      - {rows: "7, 10, 13, 16", columns: 8-9, by: -1, lost: 9}
    merged: [{columns: 2-19}]
    columns: &square_dimensions
      - model
      - height_mm
      - side_offset_mm
      - ground_clearance_mm
      - width_mm
      - hole_across_mm
      - hole_along_mm
      - length_mm
      - body_length_mm
      - &thread {pattern: '(?P<mount_bolt>M\d+)X(?P<mount_depth_mm>[\d.]+)'}
      - drawing.T1
      - grease_nipple
      - drawing.N
      - rail_width_mm
      - rail_height_mm
      - rail_counterbore_mm
      - rail_counterbore_depth_mm
      - rail_hole_mm
      - rail_pitch_mm

  t014:
    title: TRH-V ratings
    headings:
      - 'Model No.|Mukavemet (kgf)||Statik Müsade Edilen Moment|||||Ağırlık|'
      - '|||Mx(kgf-mm)|My(kgf-mm)||Mz(kgf-mm)||Blok (kg)|Ray (kg/m)'
      - '|C|Co|Tek Blok|Tek Blok|Çift Blok|Tek Blok|Çift Blok||'
    rows: 20
    <<: &ratings
      into: guide_blocks
      join: [model]
      thousands: ","
      merged: [{columns: 10}]
      # Mx is roll: in longer blocks it grows in step with C0, and the other two grow faster.
      columns:
        - model
        - c50_n kgf
        - c0_n kgf
        - m_roll_nm kgf·mm
        - m_pitch_nm kgf·mm
        - m_pitch_pair_nm kgf·mm
        - m_yaw_nm kgf·mm
        - m_yaw_pair_nm kgf·mm
        - mass_kg
        - rail_mass_kg_m
