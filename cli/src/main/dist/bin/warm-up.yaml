# The launcher solves this once, to learn which classes a sweep and its report load. They go into an archive that speeds up every start.
format: 1
units: mm
tolerance: 1e-2
frequencies: {from: 500, to: 4000, count: 260, spacing: log}
parameters: {half: 3}
components:
  bend: {type: bend, width: 2*half, radius: 10, angle: 30}
  air:
    type: outline
    region: outside
    walls: rigid
    loops:
      - start: [0, -10]
        path:
          - {line: [40, -10]}
          - {line: [40, -half]}
          - {line: [40, half], port: in}
          - {line: [40, 10]}
          - {line: [0, 10]}
parts: {air: air, bend: bend}
connect: [[bend.out, air.in]]
terminals: {inlet: {at: bend.in, drive: 1}}
probes: {front: [100, 0]}
