format: 1
name: Compression driver on a horn in open air, lossy walls
geometry: axisymmetric
units: mm
frequencies: {from: 500, to: 20000, count: 400, spacing: log}
tolerance: 1e-3
components:
  driver: {type: include, file: components.yaml, component: lossy_driver}
  horn: {type: include, file: components.yaml, component: lossy_horn}
  air: {type: include, file: components.yaml, component: air}
parts: {driver: driver, horn: horn, air: air}
connect: [[driver.out, horn.in], [horn.out, air.in]]
probes:
  microphone: [1094, 0]    # on the axis, 1 m from the mouth
