# The long axis of a gantry router: four blocks and a screw, cutting on the way out.
name: Router gantry
application: router
life: 20000 h

masses:
  - {name: gantry, mass: 120 kg, z: 180 mm}
  - {name: spindle, mass: 25 kg, x: 140 mm, y: 250 mm, z: 300 mm}
forces:
  - {name: cutting, resisting: 40 kgf, fy: 250 N, x: 140 mm, y: 250 mm, z: 60 mm, during: cut}
friction: 0.005
drag: 20 N

motion:
  stroke: 1000 mm
  acceleration: 2 m/s²
  moves:
    - {name: cut, speed: 6 m/min}
    - {name: return, direction: back, speed: 14 m/min}
  cycle_time: 18 s

guides:
  rail_spacing: 900 mm
  block_spacing: 200 mm
  load_factor: 1.5

screw:
  supports: fixed-supported
  span: 1150 mm
  load_factor: 1.2
  accuracy: 0.2 mm

motor:
  inertia: 1.2 kg·cm²
  max_speed: 3000 rpm
  rated_torque: 2.4 N·m
  peak_torque: 7 N·m
