# PMI catalog, 10.3, with the 40 s cycle that its mean speed needs.
gravity: 9.8 m/s²
mounting: vertical
life: 20000 h
masses: [{mass: 350 kg}]
friction: 0.01
motion:
  stroke: 1500 mm
  speed: 15 m/min
  acceleration_time: 0.2 s
  moves: [{direction: back, distance: 300 mm, repeat: 5}, {direction: forward}]
  cycle_time: 40 s
screw:
  lead: 10 mm
  supports: fixed-supported
  span: 1800 mm
  finish: ground
  load_factor: 1.2
  ratings: {diameter: 40 mm, root_diameter: 35.05 mm, ball: 6.35 mm, dynamic: 3520 kgf, static: 12000 kgf}
