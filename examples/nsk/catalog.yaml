# Put NSK's Russian catalog of the NH and NS series beside this file; the PDF is not included.
format: 1
name: nsk
vendor: NSK
title: NSK linear guides, NH and NS series (Russian)
document: '*.pdf'
pages: 16-25

series:
  # The document rates only the radial direction, so the other directions stay unknown.
  NH: &block
    relation: guide_blocks
    designation: 'NH(?P<size>\d\d)(?P<length_class>[A-Z])[LMN]'
    values:
      - {page: 17, set: {rating_basis_km: 50, life_model: ball_guide}}
      - {page: 14, set: {max_temperature_c: 80}}
  NS: {<<: *block, designation: 'NS(?P<size>\d\d)(?P<length_class>[A-Z])[LM]'}

tables:
  p016-1:
    title: NH blocks, high, square
    headings:
      - 'Номер детали|Сборочный узел|||Шариковая каретка|||||||||||||Рельс||||Базовая грузоподъемность||||||||Вес|'
      - '|Высота H|E|W2|Ширина W|Длина L|Монтажное отверстие|||L1|K|T|Масленка|||Ширина W1|Высота H1|Шаг F|Монтажное отверстие для болта d×D×h|G (для справки)|Макс. длина L0max (для изд. из нерж. стали)|2)Динамическая||Статическая|Статический момент (N·m)|||||Шарико- вая карет- ка (кг)|Рельс (кг/м)'
      - '||||||B|J|M×Шаг×l||||Размер отверстия|T1|N|||||||[50 км] C50(N)|[100 км] C100(N)|C0 (N)|MRO|MPO||MYO|||'
      - '|||||||||||||||||||||||||(Одна каретка)|(Две каретки)|(Одна каретка)|(Две каретки)||'
    rows: 16
    thousands: ','
    into: guide_blocks
    columns: &square
      - model
      - height_mm
      - ground_clearance_mm
      - side_offset_mm
      - width_mm
      - length_mm
      - hole_across_mm
      - hole_along_mm
      # The thread in brackets is that of the stainless version.
      - {remove: '\(.*\)', pattern: '(?P<mount_bolt>M\d+)×(?P<mount_pitch_mm>[\d.]+)×(?P<mount_depth_mm>[\d.]+)'}
      - body_length_mm
      - drawing.K
      - {read: drawing.T, remove: '\(.*\)'}
      - grease_nipple
      - drawing.T1
      - drawing.N
      - rail_width_mm
      - rail_height_mm
      - rail_pitch_mm
      # Of two holes, the first, with the star, is the standard one.
      - pattern: '\*?(?P<rail_hole_mm>[\d.]+)×(?P<rail_counterbore_mm>[\d.]+)×(?P<rail_counterbore_depth_mm>[\d.]+)( .*)?'
      - drawing.G
      - ignore  # the longest rail
      - c50_n
      - c100_printed_n
      - c0_n
      - m_roll_nm
      - m_pitch_nm
      - m_pitch_pair_nm
      - m_yaw_nm
      - m_yaw_pair_nm
      - mass_kg
      - ignore  # the rail's mass

  p018-1:
    title: NH blocks, low, square
    headings:
      - 'Номер детали|Сборочный узел|||Шариковая каретка|||||||||||||Рельс||||Базовая грузоподъемность||||||||Вес|'
      - '|Высота H|E|W2|Ширина W|Длина L|Монтажное отверстие|||L1|K|T|Масленка|||Ширина W1|Высота H1|Шаг F|Монтажное отверстие для болта d×D×h|G (для справки)|Макс. длина L0max (для изд. из нерж. стали)|2)Динамическая||Статическая|Статический момент (N·m)|||||Шари- ковая каретка (кг)|Рельс (кг/м)'
      - '||||||B|J|M×Шаг×l||||Размер отверстия|T1|N|||||||[50 км] C50(N)|[100 км] C100(N)|C0 (N)|MRO|MPO||MYO|||'
      - '|||||||||||||||||||||||||(Одна каретка)|(Две каретки)|(Одна каретка)|(Две каретки)||'
    rows: 10
    thousands: ','
    into: guide_blocks
    columns: *square

  p020-1:
    title: NH blocks, flanged
    headings:
      - 'Номер детали|Сборочный узел|||Шариковая каретка||||||||||||||Рельс||||Базовая грузоподъемность||||||||Вес|'
      - '|Высота H|E|W2|Ширина W|Длина L|Монтажное отверстие||||L1|K|T|Масленка|||Ширина W1|Высота H1|Шаг F|Монтажное отверстие для болта d×D×h|G (для справки)|Макс. длина L0max для изд. из нерж. стали|3)Динамическая||Статическая|Статический момент (N·m)|||||Шари- ковая каретка (кг)|Рельс (кг/м)'
      - '||||||B|J|M×Шаг×l|Q2||||Размер отверстия|T1|N|||||||[50 км] C50(N)|[100 км] C100(N)|C0 (N)|MRO|MPO||MYO|||'
      - '||||||||||||||||||||||||||(Одна каретка)|(Две каретки)|(Одна каретка)|(Две каретки)||'
    rows: 16
    thousands: ','
    into: guide_blocks
    columns: &flanged
      - model
      - height_mm
      - ground_clearance_mm
      - side_offset_mm
      - width_mm
      - length_mm
      - hole_across_mm
      - hole_along_mm
      # The thread in brackets is that of the stainless version.
      - {remove: '\(.*\)', pattern: '(?P<mount_bolt>M\d+)×(?P<mount_pitch_mm>[\d.]+)×(?P<mount_depth_mm>[\d.]+)'}
      - drawing.Q2
      - body_length_mm
      - drawing.K
      - {read: drawing.T, remove: '\(.*\)'}
      - grease_nipple
      - drawing.T1
      - drawing.N
      - rail_width_mm
      - rail_height_mm
      - rail_pitch_mm
      # Of two holes, the first, with the star, is the standard one.
      - pattern: '\*?(?P<rail_hole_mm>[\d.]+)×(?P<rail_counterbore_mm>[\d.]+)×(?P<rail_counterbore_depth_mm>[\d.]+)( .*)?'
      - drawing.G
      - ignore  # the longest rail
      - c50_n
      - c100_printed_n
      - c0_n
      - m_roll_nm
      - m_pitch_nm
      - m_pitch_pair_nm
      - m_yaw_nm
      - m_yaw_pair_nm
      - mass_kg
      - ignore  # the rail's mass

  p022-1:
    title: NS blocks, square
    headings:
      - 'Номер детали|Сборочный узел|||Шариковая каретка|||||||||||||Рельс||||Базовая грузоподъемность||||||||Вес|'
      - '|Высота H|E|W2|Ширина W|Длина L|Монтажное отверстие|||L1|K|T|Масленка|||Ширина W1|Высота H1|Шаг F|Монтажное отверстие для болта d×D×h|G (для справки)|Макс. длина L0max (для изд. из нерж. стали)|2)Динамическая||Статическая|Статический момент (N·m)|||||Шариковая каретка (кг)|Рельс (кг/м)'
      - '||||||B|J|M×Шаг×l||||Размер отверстия|T1|N|||||||[50 км] C50(N)|[100 км] C100(N)|C0 (N)|MRO|MPO||MYO|||'
      - '|||||||||||||||||||||||||(Одна каретка)|(Две каретки)|(Одна каретка)|(Две каретки)||'
    rows: 10
    thousands: ','
    into: guide_blocks
    columns: *square

  p024-1:
    title: NS blocks, flanged
    headings:
      - 'Номер детали|Сборочный узел|||Шариковая каретка||||||||||||||Рельс||||Базовая грузоподъемность||||||||Вес|'
      - '|Высота H|E|W2|Ширина W|Длина L|Монтажное отверстие||||L1|K|T|Масленка|||Ширина W1|Высота H1|Шаг F|Монтажное отверстие для болта d×D×h|G (для справки)|Макс. длина L0max (для изд. из нерж. стали)|3)Динамическая||Статическая|Статический момент (N·m)|||||Шариковая каретка (кг)|Рельс (кг/м)'
      - '||||||B|J|M×Шаг×l|Q2||||Размер отверстия|T1|N|||||||[50 км] C50(N)|[100 км] C100(N)|C0 (N)|MRO|MPO||MYO|||'
      - '||||||||||||||||||||||||||(Одна каретка)|(Две каретки)|(Одна каретка)|(Две каретки)||'
    rows: 10
    thousands: ','
    into: guide_blocks
    columns: *flanged

notes:
  - models: 'NS15.*'
    text: The NS15 rail is listed with its standard M3 holes; NSK drills it for M4 on request.
  - models: 'N[HS]\d\d[EGJ]M'
    text: NSK's flanged blocks also take a bolt one size smaller from below, through the thread.
