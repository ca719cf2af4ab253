# One hole of a micro-perforated panel, with its share of the air before and behind it. The cell's sides are planes of symmetry.
format: 1
name: A micro-perforated absorber
geometry: axisymmetric
units: mm
walls: thermoviscous
frequencies: {from: 100, to: 4000, count: 160, spacing: log}
parameters: {hole: 0.3, thickness: 0.5, porosity: 0.01, depth: 25, r: hole/2, cell: r/sqrt(porosity)}
components:
  panel:
    type: outline
    loops:
      - start: [-3, 0]
        path:
          - {line: [thickness + 3, 0]}
          - {line: [thickness + 3, cell], port: back}
          - {line: [thickness, cell], wall: rigid}
          - {line: [thickness, r]}
          - {line: [0, r]}
          - {line: [0, cell]}
          - {line: [-3, cell], wall: rigid}
          - {line: [-3, 0], port: front}
  cavity:
    type: outline
    walls: rigid
    loops: [{start: [0, 0], path: [{line: [depth - 3, 0]}, {line: [depth - 3, cell]}, {line: [0, cell]}, {line: [0, 0], port: in}]}]
parts: {panel: panel, cavity: cavity}
connect: [[panel.back, cavity.in]]
terminals: {room: {at: panel.front, termination: plane, drive: 1}}
probes: {hole: [thickness/2, 0]}
