# THK general catalog, A-103: a horizontal table on four blocks.
gravity: 9.8 m/s²
life: 20000 km
masses:
  - {mass: 800 kg, x: 120 mm, y: 50 mm, z: 350 mm}
  - {mass: 500 kg, z: 200 mm}
motion: {stroke: 1450 mm, speed: 0.5 m/s, acceleration_time: 0.05 s, deceleration_time: 0.15 s}
guides:
  rail_spacing: 400 mm
  block_spacing: 600 mm
  load_factor: 1.5
  ratings: {dynamic: 50.2 kN, static: 81.4 kN}
