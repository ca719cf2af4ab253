# An insert earphone on an ear simulator. Its back is sealed, and a damper closes its nozzle.
format: 1
name: Earphone on an ear simulator, at 0.1 V
geometry: axisymmetric
units: mm
tolerance: 1e-4
frequencies: {from: 100, to: 16000, count: 200, spacing: log}
drivers:
  motor: {Re: 16, Le: 3e-5, Bl: 0.5, Mmd: 8e-6, Cms: 4e-3, Rms: 0.01, volts_rms: 0.1}
components:
  front:
    type: outline
    loops:
      - start: [0, 0]
        path:
          - {line: [1.5, 0]}
          - {line: [1.5, 1.5], port: out}
          - {line: [1.5, 4]}
          - {line: [0, 4]}
          - {line: [0, 0], wall: {type: lossy, driver: motor}}
  back:
    type: outline
    loops:
      - start: [-8, 0]
        path:
          - {line: [-0.5, 0]}
          - {line: [-0.5, 4], wall: {type: lossy, driver: motor}}
          - {line: [-8, 4]}
  nozzle: {type: tube, radius: 1.5, length: 6}
  ear: {type: ear_simulator}
parts: {front: front, back: back, nozzle: nozzle, ear: ear}
connect:
  - [front.out, nozzle.in]
  - {join: [nozzle.out, ear.in], step: true, impedance: 150}
probes:
  microphone: [20.06, 0]
