# A perforated pipe through a chamber that is packed with mineral wool.
format: 1
name: A packed muffler
geometry: axisymmetric
units: mm
walls: rigid
frequencies: {from: 50, to: 3000, count: 120}
parameters: {bore: 25, shell: 80, length: 260}
components:
  pipe:
    type: outline
    loops:
      - start: [-40, 0]
        path:
          - {line: [length + 40, 0]}
          - {line: [length + 40, bore], port: out}
          - {line: [length, bore]}
          - {line: [0, bore], port: side}
          - {line: [-40, bore]}
          - {line: [-40, 0], port: in}
  wool:
    type: outline
    fill: {type: miki, flow_resistivity: 5000}
    loops: [{start: [0, bore], path: [{line: [length, bore], port: side}, {line: [length, shell]}, {line: [0, shell]}]}]
parts: {pipe: pipe, wool: wool}
connect:
  - {join: [pipe.side, wool.side], perforate: {diameter: 3, thickness: 1, porosity: 0.26, model: interacting}}
terminals:
  inlet: {at: pipe.in, drive: 1}
  outlet: {at: pipe.out}
