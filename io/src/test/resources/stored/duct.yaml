# Stored with format 1. Never change this file, or the cache entry beside it that its solve made.
format: 1
name: A rigid duct, a quarter of a wavelength long
units: mm
medium: {sound_speed: 343, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.71, gamma: 1.4}
frequencies: [857.5]
parameters: {length: 100}
components:
  duct: {type: duct, width: 20, length: length, walls: rigid}
parts: {duct: duct}
terminals:
  inlet: {at: duct.in, termination: plane, drive: 1}
  outlet: {at: duct.out, termination: plane}
probes: {middle: [length/2, 0]}
