# THK's general catalog, the vertical conveyor. Its friction is the 20 N alone.
mounting: vertical
gravity: 9.8 m/s²
life: 20000 h
friction: 0
drag: 20 N
masses: [{mass: 40 kg}, {mass: 10 kg, during: [forward, back]}]
motion: {stroke: 600 mm, speed: 0.3 m/s, acceleration_time: 0.2 s, cycles_per_minute: 5}
screw:
  supports: fixed-supported
  buckling_supports: fixed-fixed
  span: 700 mm
  lead: 10 mm
  load_factor: 1.5
  inertia: 0.31 kg·cm²
  ratings: {diameter: 15 mm, dynamic: 9.8 kN, static: 25.2 kN, root_diameter: 12.5 mm}
motor: {inertia: 0.5 kg·cm²}
