format: 1
name: pmi
vendor: PMI
title: PMI ball screws (Turkish and English)
release: 1

series:
  FSWW: &flanged
    relation: ball_nuts
    family: Rolled
    designation: 'FSWW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'
    values:
      - &stiffness {line: 2290, set: {stiffness_load_share: 0.3}}
      - {reason: Its table gives a flange and no return tube., set: {mounting: flange, ball_return: inside}}
  FSBW: {<<: *flanged, designation: 'FSBW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'}
  FSIW: {<<: *flanged, designation: 'FSIW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'}
  FSIN: {<<: *flanged, designation: 'FSIN(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'}
  FSKW: {<<: *flanged, designation: 'FSKW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'}
  FSVW:
    <<: *flanged
    designation: 'FSVW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'
    values: [*stiffness, {reason: Its table gives a flange and a return tube., set: {mounting: flange, ball_return: outside}}]
  RSVW:
    <<: *flanged
    designation: 'RSVW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'
    values: [*stiffness, {reason: Its table gives a nose thread and a return tube., set: {mounting: threaded, ball_return: outside}}]
  SSVW:
    <<: *flanged
    designation: 'SSVW(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)-(?P<loaded_turns>[\d.]+)P'
    values: [*stiffness, {reason: 'Its table gives a width, a height and tapped holes.', set: {mounting: square, ball_return: outside}}]
  FA:
    relation: screw_assemblies
    designation: 'FSD(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)(?P<grade>C\d)1R(?P<length_mm>\d{4})'
    values:
      - {line: 2494, set: {rating_standard: ISO 3408-5}}
      - {line: 2477, set: {max_speed_rpm: 5000}}
  R:
    relation: screw_shafts
    family: Rolled
    designation: '(?P<starts>\d)?R(?P<diameter_mm>\d\d)(?P<lead_mm>\d\d)(?P<ball_mm>[A-E])'
    # The catalog does not define these codes. They are what the rest of its shaft table shows.
    codes:
      lead_mm: {15: 5.08}
      ball_mm: {A: 2.381, B: 3.175, C: 3.969, D: 4.762, E: 6.35}

tables:
  t002:
    title: 'Table 2.2: lead accuracy grades'
    headings:
      - '|SINIF GRADE||C ₀||C ₁||C ₂||C ₃||C ₄||C ₅||C ₆|C ₇|C ₁₀'
      - '|''dan OVER|''e kadar UPTO|E|e|E|e|E|e|E|e|E|e|E|e|||'
    rows: 16
    into: lead_accuracy
    only_columns: 2-15
    columns:
      - {field: over_mm, map: {'': 0}}
      - up_to_mm
      - mean_deviation_um grade=C0
      - variation_um grade=C0
      - mean_deviation_um grade=C1
      - variation_um grade=C1
      - mean_deviation_um grade=C2
      - variation_um grade=C2
      - mean_deviation_um grade=C3
      - variation_um grade=C3
      - mean_deviation_um grade=C4
      - variation_um grade=C4
      - mean_deviation_um grade=C5
      - variation_um grade=C5
    also:
      - into: lead_accuracy
        only_rows: 10
        only_columns: 16-18
        columns:
          - {read: deviation_300_um mm grade=C6, pattern: &per_300 '\$\\pm ([\d.]+)/300.*'}
          - {read: deviation_300_um mm grade=C7, pattern: *per_300}
          - {read: deviation_300_um mm grade=C10, pattern: *per_300}

  t003:
    title: 'Table 2.3: travel variation in 300 mm'
    headings:
      - 'e_{300}||||||||||Birim: mm'
      - 'SINIF|C_0|C_1|C_2|C_3|C_4|C_5|C_6|C_7|C_{10}|'
    rows: 2
    into: series_specs
    remark: &microns The heading says mm, but table 14.1 has the same grades in µm.
    set: {series: FA, quantity: lead_variation_300}
    columns:
      - &standard {field: condition, map: {PMI: maker, 'ISO, DIN': ISO}}
      - upper µm class=C0
      - upper µm class=C1
      - upper µm class=C2
      - upper µm class=C3
      - upper µm class=C4
      - upper µm class=C5
      - upper µm class=C6
      - upper µm class=C7
      - upper µm class=C10

  t004:
    title: 'Table 2.3: travel variation in one turn'
    headings:
      - '$e_{2\pi}$|||||||Birim: mm'
      - 'SINIF|C_0|C_1|C_2|C_3|C_4|C_5|'
    rows: 2
    into: series_specs
    remark: *microns
    set: {series: FA, quantity: lead_variation_turn}
    columns:
      - *standard
      - upper µm class=C0
      - upper µm class=C1
      - upper µm class=C2
      - upper µm class=C3
      - upper µm class=C4
      - upper µm class=C5

  t006:
    title: 'Table 2.4: variation of the preload torque'
    headings:
      - 'Referans torku Reference (torque) kgf.cm||Etkin diş uzunluğu / Effective Thread Length (mm)||||||||||||'
      - '||4000 veya altı / 4000 or less||||||||4000 üzeri ama 10000 altı Over 4000 but less than 10000||||'
      - 'OVER||ORLESS||Hassasiyet oranı : 40 veya altı Slenderness ratio: 40 or less||||Hassasiyet oranı : 60 veya altı Slenderness ratio: 60 or less||||Hassasiyet derecesi / Accuracy grade||'
      - '||||Hassasiyet derecesi / Accuracy grade||Hassasiyet derecesi / Accuracy grade||Hassasiyet derecesi / Accuracy grade||||||'
      - '||C0|C1|C3|C5|C0|C1|C3|C5|C1|C3|C5||'
    rows: 6
    into: series_specs
    set: {series: FA, quantity: preload_torque_variation}
    columns:
      - range_from kgf·cm
      - range_to kgf·cm
      - {read: lower..upper % class=C0 condition=to_4m_slenderness_40, remove: '%'}
      - {read: lower..upper % class=C1 condition=to_4m_slenderness_40, remove: '%'}
      - {read: lower..upper % class=C3 condition=to_4m_slenderness_40, remove: '%'}
      - {read: lower..upper % class=C5 condition=to_4m_slenderness_40, remove: '%'}
      - {read: lower..upper % class=C0 condition=to_4m_slenderness_60, remove: '%'}
      - {read: lower..upper % class=C1 condition=to_4m_slenderness_60, remove: '%'}
      - {read: lower..upper % class=C3 condition=to_4m_slenderness_60, remove: '%'}
      - {read: lower..upper % class=C5 condition=to_4m_slenderness_60, remove: '%'}
      - {read: lower..upper % class=C1 condition=4m_to_10m, remove: '%'}
      - {read: lower..upper % class=C3 condition=4m_to_10m, remove: '%'}
      - {read: lower..upper % class=C5 condition=4m_to_10m, remove: '%'}

  t007:
    title: Critical speed coefficients
    headings: []
    rows: 4
    into: series_specs
    set: {series: &both [Rolled, FA]}
    columns:
      - field: condition
        map:
          destekli-destekli: supported-supported
          sabit-destekli: fixed-supported
          sabit-sabit: fixed-fixed
          sabit-serbest: fixed-free
      - {read: upper quantity=whirl_coefficient, pattern: 'f =(.*)'}
      - {read: lower..upper quantity=whirl_eigenvalue, map: {(λ=π): 3.14159265359}, pattern: '\(λ=(.*)\)'}

  t008:
    title: Limits of dm·n
    headings: []
    rows: 2
    into: series_specs
    set: {quantity: dmn_limit}
    only_columns: 1, 1-2
    columns:
      - {field: series, map: {'Hassas taşlanmış:': FA, 'Ovalama :': Rolled}}
      - {field: condition, map: {'Hassas taşlanmış:': ground, 'Ovalama :': rolled}}
      - {field: upper, pattern: 'dm\.n ≤ (\d+)'}

  t010:
    title: 'Table 6.1: load factors'
    headings:
      - 'Vibrasyon ve çarpma|Hız|fw'
    rows: 3
    into: series_specs
    set: {series: *both, quantity: load_factor}
    columns:
      - {field: condition, map: {Hafif: weak, Orta: medium, Ağır: strong}}
      - read: range_from..range_to m/min
        map: {V<15 (m/min): ~15, 15<V<60 (m/min): 15~60, V>60 (m/min): 60~}
      - lower..upper

  t012:
    title: 'Table 6.2: material and hardness'
    headings:
      - 'Sınıf|Malzeme|Isıl işlem|Sertlik (HRC)'
    rows: 3
    into: series_specs
    set: {series: FA, quantity: hardness}
    columns: &hardness
      - {field: condition, map: {Hassas taşlanmış: ground_shaft, Ovalamalı: rolled_shaft, Rolled screw: rolled_shaft, Somun: nut, Nuts: nut}}
      - class
      - ignore
      - lower..upper

  t033:
    title: 'Table 14.1: travel variation of rolled screws'
    headings:
      - 'GradeC|5C|6C|7C|8C|10'
    rows: 3
    into: series_specs
    remark: The heading's letters have slid by one place. The grades are C5, C6, C7, C8 and C10.
    set: {series: Rolled, quantity: lead_variation_300}
    columns:
      - *standard
      - upper µm class=C5
      - upper µm class=C6
      - upper µm class=C7
      - upper µm class=C8
      - upper µm class=C10
    also:
      - {into: lead_accuracy, only_rows: 4, only_columns: 5, columns: [deviation_300_um grade=C8]}

  t036:
    title: 'Table 14.2: longest rolled shafts'
    headings:
      - 'Screw nominal outer diameter \varnothing|Lead||||||||||Maximum rolled ballscrew length'
      - '|45||5.08|61|01|62|02|53|24|0|'
    rows: 10
    into: series_specs
    set: {series: Rolled, quantity: max_shaft_length}
    # The headings of the leads have run together; the shaft table lists the same leads.
    only_columns: 1, 12
    columns: [range_from..range_to mm, upper mm]

  t037:
    title: 'Table 14.3: longest rolled shafts by grade'
    headings:
      - 'Screw nominal outer diameter $\varnothing(mm)$|Lead Accuracy Grade (e_{300}) Maximum Rolling Length (mm)||||'
      - '|C5|C6|C7|C8|C10'
    rows: 9
    into: series_specs
    set: {series: Rolled, quantity: max_shaft_length}
    only_columns: 1, 4-6
    columns: [range_from..range_to mm, upper mm class=C7, upper mm class=C8, upper mm class=C10]

  t038:
    title: 'Table 14.4: axial play'
    headings:
      - 'Screw O.D. $\varnothing d (mm)$|6~12|14~28|30~32|36~45|50'
    rows: 1
    into: series_specs
    set: {series: Rolled, quantity: axial_play}
    transposed_headings:
      - 'Screw O.D. $\varnothing d (mm)$'
      - 'Maximum Axial Play (mm)'
    columns: [range_from..range_to mm, upper mm]

  t039:
    title: 'Table 14.5: material and hardness of rolled screws'
    headings:
      - 'Denomination|Material|Heat Treatment|Hardness (HRC)'
    rows: 2
    into: series_specs
    set: {series: Rolled, quantity: hardness}
    columns: *hardness

  t040:
    title: Rolled shafts
    headings:
      - 'D.Ç. / O.D.|Vida Çapı||Hatve Hassasiyet Derecesi|Diş Yönü|Diş Adedi|Azami Ovalanmış Uzunluk|Vida Numarası'
      - '|Hatve|Bilya Çapı||L: Left / R: Right|||'
    rows: 31
    shifts:
      - {rows: 23, columns: 6, by: 2}
      - {rows: 23, columns: 4-5, by: 1}
      - {rows: 24-33, columns: 4-7, by: 1}
    merged: [{columns: '1, 4, 7'}]
    into: screw_shafts
    columns:
      - diameter_mm
      - lead_mm
      - ball_mm
      - grades
      - hands
      - starts
      - max_length_mm
      - {field: model, remove: '\(L\)'}

  t041:
    title: FSWW nuts
    headings:
      - 'Vida Çapı|Bilya Çapı|Etkin Tur tur x sıra Effective|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü||||||||||'
      - '|||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş||||Montaj Deliği X|Yağ Deliği Q|Sertlik kgf/μm|Civata Model No.|'
    rows: 13
    # Blank cells of a second, longer nut are the first one's, except its length: see the errata.
    merged: [{columns: '1-3, 7-14'}]
    into: ball_nuts
    columns: &flanged_nut
      - diameter_mm
      - lead_mm
      - ball_mm
      - circuits
      - ca_n kgf
      - c0a_n kgf
      - body_diameter_mm
      - length_mm
      - flange_diameter_mm
      - flange_thickness_mm
      - bolt_circle_mm
      - flange_width_mm
      - bolt_hole_mm
      - oil_hole
      - stiffness_n_um kgf/µm
      - model

  t042:
    title: FSVW nuts
    headings:
      - 'Vida Çapı D.Ç. O.D.|Hatve|Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü|||||||||||'
      - '||||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş||||Return Tube||Montaj Deligi X|Yağ Deligi Q|Sertlik kgf/μm|Civata Model No.'
    rows: 13
    merged: [{columns: '1-3, 7-16'}]
    into: ball_nuts
    columns:
      - diameter_mm
      - lead_mm
      - ball_mm
      - circuits
      - ca_n kgf
      - c0a_n kgf
      - body_diameter_mm
      - length_mm
      - flange_diameter_mm
      - flange_thickness_mm
      - bolt_circle_mm
      - drawing.G
      - tube_height_mm
      - tube_width_mm
      - bolt_hole_mm
      - oil_hole
      - stiffness_n_um kgf/µm
      - model

  t043:
    title: RSVW nuts
    headings:
      - 'D.Ç. O.D.|Vida Çapı Hatve|Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü|||||||'
      - '||||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş M T||Return Tube U V||Sertlik kgf/μm|Civata Model No.'
    rows: 11
    merged: [{columns: '1-3, 7-12'}]
    into: ball_nuts
    columns:
      - diameter_mm
      - lead_mm
      - ball_mm
      - circuits
      - ca_n kgf
      - c0a_n kgf
      - body_diameter_mm
      - length_mm
      - pattern: '(?P<nose_thread>M\d+)x(?P<nose_pitch_mm>[\d.]+)P'
      - nose_length_mm
      - tube_height_mm
      - tube_width_mm
      - stiffness_n_um kgf/µm
      - model

  t044:
    title: FSBW nuts
    headings:
      - 'Vida Çapı||Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü|||||||||'
      - 'D.Ç. O.D.|Hatve|||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş||||Montaj Deligi X|Yağ Deligi Q|Sertlik kgf/μm|Civata Model No.'
    rows: 8
    merged: [{columns: 1}]
    into: ball_nuts
    columns: *flanged_nut

  t045:
    title: FSIW nuts
    headings:
      - 'Vida Çapı D.Ç. Hatve O.D.|Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü||||||||||||||'
      - '|||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş|||||Uyum|Montaj Deliği|||Yağ Deliği Q|Sertlik kgf/μm|Civata Model No.|'
      - '|||||||A|T|W|G|H|S|X|Y|Z||||'
    rows: 9
    merged: [{columns: 1}]
    into: ball_nuts
    columns:
      - diameter_mm
      - lead_mm
      - ball_mm
      - circuits
      - ca_n kgf
      - c0a_n kgf
      - body_diameter_mm
      - length_mm
      - flange_diameter_mm
      - flange_thickness_mm
      - bolt_circle_mm
      - drawing.G
      - flange_width_mm
      - drawing.S
      - bolt_hole_mm
      - drawing.Y
      - drawing.Z
      - oil_hole
      - stiffness_n_um kgf/µm
      - model

  t046:
    title: FSIN nuts
    headings:
      - 'Vida Çapı D.Ç. Hatve O.D.|Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü|||||||||||'
      - '|||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş||||Montaj Deligi X|Uyum S|Yağ Deligi Q|Sertlik kgf/μm|Civata Model No.|'
    rows: 10
    merged: [{columns: 1}]
    into: ball_nuts
    columns:
      - diameter_mm
      - lead_mm
      - ball_mm
      - circuits
      - ca_n kgf
      - c0a_n kgf
      - body_diameter_mm
      - length_mm
      - flange_diameter_mm
      - flange_thickness_mm
      - bolt_circle_mm
      - flange_width_mm
      - bolt_hole_mm
      - drawing.S
      - oil_hole
      - stiffness_n_um kgf/µm
      - model

  t047:
    title: SSVW nuts
    headings:
      - 'Vida Çapı|Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü|||||||||||||'
      - '|||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|Boy L|Genş. W|Yüks. H|Montaj Deliği||||Yağ Deliği Konumu||Referans Yüzeyinden Yükseklik||Sertlik kgf/μm|Civata Model No.|'
      - 'D.Ç. O.D. Hatve|||||||||A|B|C|JxK|E|F|G|U||'
    rows: 10
    merged: [{columns: '1-3, 7-17'}]
    into: ball_nuts
    columns:
      - diameter_mm
      - lead_mm
      - ball_mm
      - circuits
      - ca_n kgf
      - c0a_n kgf
      - length_mm
      - width_mm
      - axis_height_mm
      - hole_along_mm
      - hole_across_mm
      - drawing.C
      - pattern: '(?P<mount_bolt>M\d+)x(?P<mount_depth_mm>\d+)'
      - drawing.E
      - drawing.F
      - drawing.G
      - tube_height_mm
      - stiffness_n_um kgf/µm
      - model

  t048:
    title: FSKW nuts
    headings:
      - 'Vida Çapı||Bilya Çapı|Etkin Tur tur x sıra circuit x row|Temel Yük Oranı (kgf)||Bilyalı Somun Ölçüsü|||||||||'
      - 'D.Ç. O.D.|Hatve|||Dinamik (1x10 ⁶ Rev.) Ca|Statik Co|D.Ç. O.D. D|Boy L|Flanş|||Montaj Deliği X|Yağ Deliği Q|Sertlik kgf/μm|Civata Model No.|'
      - '|||||||A|T|W|H|||||'
    rows: 9
    # The length is merged too: on a four-start shaft, 1.8x4 fills more starts, not more length.
    merged: [{columns: '1-3, 7-14'}]
    into: ball_nuts
    columns: *flanged_nut

  t049:
    title: FA screws 12 × 10
    headings:
      - 'Model No.|Cıvata Çapı|Hatve|Temel Nominal Yük (KN)||Cıvata Saft Boyu|||Hassaslık Derecesi'
      - '|d|l|Dinamik Cam|Statik Coam|L1|L2|L3|'
    rows: 3
    <<: &assembly
      into: screw_assemblies
      columns: [model, diameter_mm, lead_mm, ca_n kN, c0a_n kN, thread_length_mm, shoulder_length_mm, length_mm, grade]

  t050:
    title: FA screws 15 × 10, headed Ø12 in the document
    headings:
      - 'Model No.|Cıvata Çapı|Hatve|Temel Nominal Yük (KN)||Cıvata Saft Boyu|||Hassaslık Derecesi'
      - '|d|l|Dinamik Cam|Statik Coam|L1|L2|L3|'
    rows: 3
    <<: *assembly

  t051:
    title: Accuracy and bearings of FA screws 12 × 10
    headings:
      - 'Eksensel Boşluk|Hatve hassaslığı|||Toleranslar|Sabit Uç yuvası (KN)||Destekli Uç Yuvası (KN)|'
      - '|Belirtilen kurs (T)|Birikmiş referans hatve sapması (E)|Tesadüfi hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 3
    join_rows_of: t049
    <<: &accuracy
      into: screw_assemblies
      columns:
        - {field: max_axial_play_mm, remove: <}
        - travel_compensation_um mm
        - mean_deviation_um mm
        - variation_300_um mm
        - runout_mm
        - fixed_bearing_c_n kN
        - fixed_bearing_c0_n kN
        - support_bearing_c_n kN
        - support_bearing_c0_n kN

  t052:
    title: Accuracy and bearings of FA screws 15 × 10
    headings:
      - 'Eksensel Boşluk|Hatve hassaslığı|||Toleranslar|Sabit Uç yuvası (KN)||Destekli Uç Yuvası (KN)|'
      - '|Belirtilen kurs (T)|Birikmiş referans hatve sapması (E)|Tesadüfi hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 3
    join_rows_of: t050
    <<: *accuracy

  t053:
    title: FA screws 20 × 5
    headings:
      - 'Model No.|Cıvata Çapı|Hatve|Temel Nominal Yük (KN)||Cıvata Saft Boyu|||Hassaslık Derecesi'
      - '|d|l|Dinamik Cam|Statik Coam|L1|L2|L3|'
    rows: 3
    <<: *assembly

  t054:
    title: FA screws 20 × 10
    headings:
      - 'Model No.|Cıvata Çapı|Hatve|Temel Nominal Yük (KN)||Cıvata Saft Boyu|||Hassaslık Derecesi'
      - '|d|l|Dinamik Cam|Statik Coam|L1|L2|L3|'
    rows: 3
    <<: *assembly

  t055:
    title: Accuracy and bearings of FA screws 20 × 5
    headings:
      - 'Eksensel Boşluk|Hatve hassaslığı|||Toleranslar|Sabit Uç yuvası (KN)||Destekli Uç Yuvası (KN)|'
      - '|Belirtilen kurs (T)|Birikmiş referans hatve sapması (E)|Tesadüfi hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 3
    join_rows_of: t053
    <<: *accuracy

  t056:
    title: Accuracy and bearings of FA screws 20 × 10
    headings:
      - 'Eksensel Boşluk|Hatve hassaslığı|||Toleranslar|Sabit Uç yuvası||Destekli Uç Yuvası|'
      - '|Belirtilen kurs (T)|Birikmiş referans hatve sapması (E)|Tesadüfi hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 3
    join_rows_of: t054
    <<: *accuracy

  t057:
    title: FA screws 20 × 20
    headings:
      - 'Model No.|Cıvata Çapı d|Hatve I|Temel Nominal Yük (KN)||Cıvata Saft Boyu|||Hassaslık Derecesi'
      - '|||Dinamik Cam|Statik Coam|L1|L2|L3|'
    rows: 3
    <<: *assembly

  t058:
    title: FA screws 25 × 5
    headings:
      - 'Model No.|Cıvata Çapı d|Hatve I|Temel Nominal Yük (KN)||Cıvata Saft Boyu|||Hassaslık Derecesi'
      - '|||Dinamik Cam|Statik Coam|L1|L2|L3|'
    rows: 3
    <<: *assembly

  t059:
    title: Accuracy and bearings of FA screws 20 × 20
    headings:
      - 'Eksensel boşluk|Hatve Hassaslığı|||Toleranslar|Sabit Uç yuvası||Destekli Uç Yuvası|'
      - '|Belirtilen kurs (T)|Birikmiş referans hatve sapması (E)|Tesadüfi hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 3
    join_rows_of: t057
    <<: *accuracy

  t060:
    title: Accuracy and bearings of FA screws 25 × 5
    headings:
      - 'Eksensel boşluk|Hatve Hassaslığı|||Toleranslar|Sabit Uç yuvası||Destekli Uç Yuvası|'
      - '|Belirtilen kurs (T)|Birikmiş referans hatve sapması (E)|Tesadüfi hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 3
    join_rows_of: t058
    <<: *accuracy

  t061:
    title: FA screws 25 × 10, 20 and 25
    headings:
      - 'Model No.|Cıvata Çapı d|Hatve l|Temel Nominal Yük (KN)||Cıvata Saft Boyu||||Somun T|Hassaslık Derecesi'
      - '|||Dinamik Cam|Statik Coam|L1|L2|L3|L4||'
    rows: 9
    into: screw_assemblies
    columns: [model, diameter_mm, lead_mm, ca_n kN, c0a_n kN, thread_length_mm, shoulder_length_mm, length_mm, drawing.L4, drawing.T, grade]

  t062:
    title: Accuracy and bearings of FA screws 25 × 10, 20 and 25
    headings:
      - 'Eksensel boşluk|Hatve Hassaslığı|||Toleranslar|Sabit Uç yuvası||Destekli Uç Yuvası|'
      - '|Belirtilen kurs (T)|Birleşmiş referans hatve sapması|Tesadüfî hatve sapması 300mm (e300)||Genel Yarıçapsal Kaçıklık|Dinamik Ca|Statik Co|Dinamik Ca'
    rows: 9
    join_rows_of: t061
    <<: *accuracy

statements:
  - {line: 213, set: {series: *both, quantity: buckling_margin, upper: 0.5}}
  - {line: 215, unit: kgf/mm², set: {series: *both, quantity: elastic_modulus, lower: 21000, upper: 21000}}
  - {line: 231, set: {series: *both, quantity: buckling_factor, condition: supported-supported, upper: 1}}
  - {line: 232, set: {series: *both, quantity: buckling_factor, condition: fixed-supported, upper: 2}}
  - {line: 233, set: {series: *both, quantity: buckling_factor, condition: fixed-fixed, upper: 4}}
  - {line: 234, set: {series: *both, quantity: buckling_factor, condition: fixed-free, upper: 0.25}}
  - {line: 248, unit: kg/mm³, set: {series: *both, quantity: density, lower: 7.8e-6, upper: 7.8e-6}}
  - {line: 260, set: {series: *both, quantity: whirl_margin, upper: 0.8}}
  - {line: 609, set: {series: *both, quantity: thermal_expansion, lower: 12e-6, upper: 12e-6}}
  - {line: 759, set: {series: *both, quantity: static_safety, class: general, lower: 1.2, upper: 2}}
  - {line: 761, set: {series: *both, quantity: static_safety, class: machine_tool, lower: 1.5, upper: 3}}
  - {line: 1381, unit: N/m², set: {series: *both, quantity: allowed_stress, upper: 0.9e8}}

skipped:
  t001: 'prose: definitions'
  t005: 'prose: definitions'
  t009: 'prose: advice on choosing a nut'
  t011: 'prose: the symbols of a formula'
  t013: 'worked example: a sample inspection report'
  t014: 'worked example: a sample inspection report'
  t015: 'worked example: a sample inspection report'
  t016: 'worked example: the hardness scale of a sample inspection report'
  t017: 'worked example: a sample inspection report'
  t018: 'prose: lubrication intervals in words'
  t019: 'prose: letters in the codes of ground screws, which have no part tables'
  t020: worked example
  t021: worked example
  t022: worked example
  t023: worked example
  t024: worked example
  t025: worked example
  t026: worked example
  t027: worked example
  t028: worked example
  t029: worked example
  t030: worked example
  t031: worked example
  t032: worked example
  t034: 'prose: a formula'
  t035: 'unreadable: digits have run across the columns, and no other table restores them'

aliases:
  - {models: '([A-Z]{4}\d{4})-[\d.]+P', spelling: '\1'}
  - {models: '([A-Z]{4}\d{4}-[\d.]+)P', spelling: '\1'}
  - {models: '([A-Z]{4}\d{4}-\d)\.0P', spelling: '\1P'}
  - {models: '([A-Z]{4}\d{4}-\d)\.0P', spelling: '\1'}
  - {models: 'R((25|32)[01]5B)', spelling: 'L\1'}

order_codes:
  - series: [FSWW, FSVW, RSVW, FSBW, FSIW, FSIN, SSVW, FSKW]
    example: LFSIN2505-4.0P
    pieces:
      # The shaft table defines L, and lists left-hand threads for these sizes alone.
      - role: hand
        options:
          L: {meaning: left-hand thread, features: [left], only: '\D+(2505|3205)-.*'}
      - {role: model, optional: false, pattern: '[FRS]S[WVBIK][WN]\d{4,6}P?'}
      - {role: literal, before: ' + ', write: '', pattern: '\d?R\d{4}[A-E]', meaning: its shaft}
      - {role: accuracy, write: '', pattern: 'C(7|8|10)', meaning: lead accuracy grade}
