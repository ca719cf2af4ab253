# A receiver's front volume, a hook and a sound tube with a damper between them, and a 2 cc coupler. Try --set damper=0.
format: 1
name: A hearing-aid tube with a damper, on a 2 cc coupler
geometry: axisymmetric
units: mm
frequencies: {from: 100, to: 8000, count: 240, spacing: log}
parameters:
  damper: 1500                # cgs acoustic ohms
  depth: 2000/(pi*9^2)        # of 2 cm³ at a radius of 9 mm
components:
  receiver:
    type: outline
    loops:
      - start: [0, 0]
        path:
          - {line: [3, 0]}
          - {line: [3, 1], port: out}
          - {line: [2, 1]}
          - {line: [2, 2.5]}
          - {line: [0, 2.5]}
          - {line: [0, 0], wall: {type: lossy, velocity: 0.01}}
  hook: {type: tube, radius: 1, length: 22, fill: narrow}
  tube: {type: tube, radius: 1, length: 25, fill: narrow}
  coupler:                    # with the 18 mm bore of 3 mm that stands for an earmould
    type: outline
    loops:
      - start: [0, 0]
        path:
          - {line: [18 + depth, 0]}
          - {line: [18 + depth, 9]}
          - {line: [18, 9]}
          - {line: [18, 1.5]}
          - {line: [0, 1.5]}
          - {line: [0, 1]}
          - {line: [0, 0], port: in}
parts: {receiver: receiver, hook: hook, tube: tube, coupler: coupler}
connect:
  - [receiver.out, hook.in]
  - {join: [hook.out, tube.in], acoustic_impedance: 1e5*damper}
  - [tube.out, coupler.in]
probes: {microphone: [68 + depth, 0]}
