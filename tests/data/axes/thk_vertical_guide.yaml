# THK's general catalog, the second example of a guide's life. It leaves out starts and stops.
mounting: vertical
gravity: 9.8 m/s²
life: 1000 km
masses:
  - {mass: 100 kg, z: 280 mm, y: 80 mm, during: forward}
  - {mass: 200 kg, z: 150 mm, y: 50 mm}
  - {mass: 100 kg, z: 250 mm, y: 50 mm}
motion:
  stroke: 1000 mm
  duty: [{name: run, speed: 0.1 m/s, share: 1}]
guides:
  rail_spacing: 300 mm
  block_spacing: 300 mm
  load_factor: 1.2
  ratings: {dynamic: 19.9 kN, static: 34.4 kN}
