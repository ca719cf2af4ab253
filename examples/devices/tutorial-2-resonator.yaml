format: 1
name: A resonator on the side of a duct
units: mm
frequencies: {from: 500, to: 12000, count: 500, spacing: log}
components:
  main: {type: tee, width: 4, length: 30, side_width: 1}
  neck: {type: duct, width: 1, length: 3}
  cavity: {type: cavity, width: 10, length: 6, port_width: 1}
parts: {main: main, neck: neck, cavity: cavity}
connect:
  - [main.side, neck.in]
  - [neck.out, cavity.in]
terminals:
  inlet: {at: main.in, drive: 1}
  outlet: {at: main.out}
probes: {inside: [18, 9], after: [26, 0]}
