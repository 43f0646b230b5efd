# PMI catalog, 10.1.
life: 25000 h
masses: [{mass: 1100 kg}, {mass: 800 kg}]
friction: 0.1
forces:
  - {resisting: 500 kgf, during: light}
  - {resisting: 950 kgf, during: heavy}
motion:
  stroke: 1000 mm
  duty:
    - {name: rapid, speed: 14 m/min, share: 30 %}
    - {name: light, speed: 600 mm/min, share: 55 %}
    - {name: heavy, speed: 120 mm/min, share: 15 %}
screw:
  lead: 10 mm
  supports: fixed-fixed
  span: 1300 mm
  buckling_length: 1100 mm
  finish: ground
  load_factor: 1.2
  preload: 380 kgf
  preload_in_life: false
  preload_coefficient: 0.3
  accuracy: ±0.030 mm
  warming: 3 °C
  ratings:
    name: 40-FDWC-10B2
    diameter: 40 mm
    root_diameter: 35.05 mm
    ball: 6.35 mm
    dynamic: 5220 kgf
    stiffness: 151 kgf/µm
    stiffness_load_share: 0.1
