# A vertical lift with its load held out from the rails. It rises at once and descends in steps.
name: Pallet lift
mounting: vertical
life: 15000 h

masses:
  - {name: carriage, mass: 60 kg, z: 80 mm}
  - {name: pallet, mass: 140 kg, z: 350 mm}
drive: {z: 40 mm}

motion:
  stroke: 900 mm
  speed: 0,2 m/s
  acceleration_time: 0.25 s
  moves:
    - {name: rise}
    - {name: step down, direction: back, distance: 300 mm, repeat: 3}
  cycles_per_minute: 2

guides:
  kind: ball
  rail_spacing: 400 mm
  block_spacing: 300 mm

screw:
  lead: 10 mm
  supports: fixed-supported
  span: 1100 mm

motor:
  inertia: 6 kg·cm²
  brake: true
