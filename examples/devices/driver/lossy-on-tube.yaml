format: 1
name: Compression driver on a plane-wave tube, lossy walls
geometry: axisymmetric
units: mm
frequencies: {from: 500, to: 20000, count: 400, spacing: log}
tolerance: 1e-3
components:
  driver: {type: include, file: components.yaml, component: lossy_driver}
parts: {driver: driver}
terminals:
  tube: {at: driver.out}
probes:
  microphone: [23, 0]
