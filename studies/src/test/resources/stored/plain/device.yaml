# Stored with format 1. Never change this file, or the journal and the results that it gave.
format: 1
units: mm
medium: {sound_speed: 343, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.71, gamma: 1.4}
frequencies: {from: 1000, to: 5000, count: 41}
tolerance: 1e-2
parameters: {length: 50}
components:
  duct: {type: duct, width: 10, length: length, walls: rigid}
parts: {duct: duct}
terminals:
  inlet: {at: duct.in, termination: plane, drive: 1}
  outlet: {at: duct.out, termination: plane}
probes: {end: [length, 0]}
