format: 1
name: A narrow slit
units: mm
frequencies: {from: 200, to: 20000, count: 200, spacing: log}
parameters: {gap: 1}
components:
  slit: {type: duct, width: gap, length: 30}
parts: {slit: slit}
terminals:
  inlet: {at: slit.in, drive: 1}
  outlet: {at: slit.out}
probes: {start: [1, 0], end: [29, 0]}
