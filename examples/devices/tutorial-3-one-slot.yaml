format: 1
name: A diaphragm with one slot
units: mm
frequencies: {from: 500, to: 20000, count: 300, spacing: log}
components:
  chamber:
    type: outline
    loops:
      - start: [0, -15]
        path:
          - {line: [1, -15]}
          - {line: [1, -2]}
          - {line: [1, 2], port: exit}
          - {line: [1, 15]}
          - {line: [0, 15]}
          - {line: [0, -15], wall: {type: lossy, velocity: 0.001}}
  slot: {type: taper, width_in: 4, width_out: 8, length: 26}
parts: {chamber: chamber, slot: slot}
connect: [[chamber.exit, slot.in]]
terminals:
  tube: {at: slot.out}
probes: {throat: [26, 0]}
