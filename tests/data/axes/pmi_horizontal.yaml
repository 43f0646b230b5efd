# PMI catalog, 10.2.
gravity: 9.8 m/s²
life: 25000 h
masses: [{mass: 75 kg}]
friction: 0.01
motion: {stroke: 1000 mm, speed: 50 m/min, acceleration_time: 0.3 s, cycle_time: 3.5 s}
screw:
  lead: 20 mm
  supports: fixed-supported
  span: 1150 mm
  buckling_length: 1160 mm
  length: 1200 mm
  finish: ground
  load_factor: 2.5
  ratings: {diameter: 25 mm, root_diameter: 22.425 mm, ball: 4.762 mm, dynamic: 1170 kgf}
motor: {inertia: 0.01 kgf·cm·s², coupling_inertia: 0.0005 kgf·cm·s²}
