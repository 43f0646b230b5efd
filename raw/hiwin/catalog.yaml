format: 1
name: hiwin
vendor: HIWIN
title: HIWIN HG and EG blocks, figures compiled from the linear guideway catalog
edition: G99TE20-1808
release: 1

series:
  HGH: &block
    relation: guide_blocks
    family: HG
    designation: 'HGH(?P<size>\d\d)(?P<length_class>[CH])A'
    rail: 'HGR{size}'
    values:
      - reason: Catalog G99TE20-1808 rates these blocks at 50 km, and equally in all four directions.
        set:
          rating_basis_km: 50
          life_model: ball_guide
          reverse_dynamic_factor: 1
          reverse_static_factor: 1
          lateral_dynamic_factor: 1
          lateral_static_factor: 1
  HGL: {<<: *block, designation: 'HGL(?P<size>\d\d)(?P<length_class>[CH])A'}
  HGW: {<<: *block, designation: 'HGW(?P<size>\d\d)(?P<length_class>[CH])[ABC]'}
  EGH: {<<: *block, family: EG, rail: 'EGR{size}', designation: 'EGH(?P<size>\d\d)(?P<length_class>[SC])A'}
  EGW: {<<: *block, family: EG, rail: 'EGR{size}', designation: 'EGW(?P<size>\d\d)(?P<length_class>[SC])A'}
  HGR: {relation: rails, family: HG, designation: 'HGR(?P<size>\d\d)'}
  EGR: {relation: rails, family: EG, designation: 'EGR(?P<size>\d\d)'}

tables:
  t001:
    title: HG and EG blocks
    headings:
      - 'model|height_mm|side_offset_mm|width_mm|hole_across_mm|hole_along_mm|body_length_mm|length_mm|block_hole|rail_width_mm|rail_height_mm|rail_hole_mm|rail_pitch_mm|rail_bolt|c_kn|c0_kn|m_roll_knm|m_pitch_knm|m_yaw_knm|mass_kg'
    rows: 91
    into: guide_blocks
    columns:
      - model
      - height_mm
      - side_offset_mm
      - width_mm
      - hole_across_mm
      - hole_along_mm
      - body_length_mm
      - length_mm
      - pattern: '(?P<mount_bolt>M\d+)|Ø(?P<mount_hole_mm>[\d.]+)'
      - rail_width_mm
      - rail_height_mm
      - rail_hole_mm
      - rail_pitch_mm
      - rail_bolt
      - c50_n kN
      - c0_n kN
      - m_roll_nm kN·m
      - m_pitch_nm kN·m
      - m_yaw_nm kN·m
      - mass_kg

notes:
  - models: '(HG[HLW]|EG[HW]).*'
    text: HIWIN's ratings are those of edition G99TE20-1808; other editions differ by up to half.
  - models: 'EG[HW](15|30).*'
    text: EG15 and EG30 are listed with their standard R rail (M3 and M6 bolts).

order_codes:
  - series: [HGH, HGL, HGW, EGH, EGW]
    example: EGH20CA2R3250Z0C
    pieces:
      - {role: model, optional: false, pattern: '(HG[HLW]|EG[HW])\d\d[CHS][ABC]'}
      - {role: block_count, pattern: '[1-9]\d?', needs: length}
      - {role: length, before: R, pattern: '[1-9]\d{1,4}'}
      - {role: preload, pattern: 'Z[0OAB]', meaning: preload class; its figures are not in this catalog}
      - &accuracy {role: accuracy, pattern: 'C|H|P|SP|UP', meaning: accuracy class; its figures are not in this catalog}
      - {role: seal, before: '+', options: {ZZ: {meaning: scrapers, features: [end, side, scraper]}}}
  - series: [HGR, EGR]
    example: HGR20R1000C
    pieces:
      - {role: model, optional: false, pattern: '[HE]GR\d\d'}
      - {role: length, before: R, pattern: '[1-9]\d{1,4}'}
      - *accuracy
