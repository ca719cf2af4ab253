# Stored with format 1. Never change this file, or the entries beside it, whose fit misses the lining's narrow peak.
format: 1
units: mm
medium: {sound_speed: 343, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.71, gamma: 1.4}
frequencies: {from: 1000, to: 5000, count: 41}
tolerance: 1e-2
parameters: {peak: 0.2}
components:
  lined: {type: duct, width: 10, length: 50, walls: {type: generalized, c2: {im: "peak*k*exp(-((k-49.46)/0.3)^2)"}}}
parts: {lined: lined}
terminals:
  inlet: {at: lined.in, termination: plane, drive: 1}
  outlet: {at: lined.out, termination: plane}
probes: {end: [50, 0]}
