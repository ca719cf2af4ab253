# A compression driver with a domed diaphragm and three annular slots, and a horn for it. The other files here use them.
format: 1
geometry: axisymmetric
units: mm
parameters: {throat: 8}
components:
  lossy_driver:
    {type: round_phase_plug, radius: 20, depth: 6, gap: 0.6, slots: 3, slot_width: 1, length: 18,
     throat_radius: throat, throat_length: 6, velocity: 0.001}
  rigid_driver:
    {type: round_phase_plug, radius: 20, depth: 6, gap: 0.6, slots: 3, slot_width: 1, length: 18,
     throat_radius: throat, throat_length: 6, velocity: 0.001, walls: rigid}
  lossy_horn: {type: horn, radius_in: throat, radius_out: 40, length: 70}
  rigid_horn: {type: horn, radius_in: throat, radius_out: 40, length: 70, walls: rigid}
  air: {type: round_mouth, radius: 40, body_radius: 44, body_length: 106, back_radius: 26, walls: rigid}
