format: 1
name: A phase plug with five slots, on a horn
units: mm
frequencies: {from: 500, to: 20000, count: 300, spacing: log}
tolerance: 1e-4
components:
  plug:
    type: phase_plug
    width: 30
    gap: 1
    slots: 5
    slot_width: 1
    length: 22
    throat_width: 8
    throat_length: 4
    velocity: 0.001
  horn: {type: taper, profile: exponential, width_in: 8, width_out: 44, length: 36}
  air: {type: mouth, width: 44, body_width: 50, body_length: 70, walls: rigid}
parts: {plug: plug, horn: horn, air: air}
connect:
  - [plug.out, horn.in]
  - [horn.out, air.in]
probes: {throat: [26, 0], axis: [1000, 0], side: [707, 707]}
