# A sliding machine door: a fixed and a floating roller rail, pulled by a belt.
name: Machine door
life: 10000 km

masses:
  - {mass: 70 kg, y: 20 mm, z: 400 mm}

motion:
  stroke: 1.5 m
  speed: 1.2 m/s
  acceleration: 0.2 g
  cycles_per_minute: 4

guides:
  kind: roller
  rail_spacing: 300 mm
  block_spacing: 700 mm
  second_rail: floating
  load_factor: 1.5
