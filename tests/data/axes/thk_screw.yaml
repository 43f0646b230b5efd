# THK general catalog, A-722.
gravity: 9.8 m/s²
life: 30000 h
masses: [{mass: 80 kg}]
friction: 0.003
drag: 15 N
motion: {stroke: 1000 mm, speed: 1 m/s, acceleration_time: 0.15 s, cycles_per_minute: 8}
screw:
  lead: 40 mm
  supports: fixed-supported
  buckling_supports: fixed-fixed
  span: 1100 mm
  load_factor: 1.5
  inertia: 1.48e-4 kg·m²
  ratings: {diameter: 20 mm, root_diameter: 17.5 mm, dynamic: 5400 N}
motor: {inertia: 1e-3 kg·m²}
