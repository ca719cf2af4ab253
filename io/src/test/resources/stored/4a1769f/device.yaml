# Stored by release 4a1769f. Never change this file, or the cache and the journal that it gave.
format: 1
units: mm
medium: {sound_speed: 343, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.71, gamma: 1.4}
frequencies: {from: 1000, to: 5000, count: 41}
tolerance: 1e-2
parameters: {length: 50}
components:
  lead: {type: duct, width: 10, length: 20, walls: rigid}
  tail: {type: duct, width: 10, length: length - 20, walls: rigid}
parts: {lead: lead, tail: tail}
connect: [[lead.out, tail.in]]
terminals:
  inlet: {at: lead.in, termination: plane, drive: 1}
  outlet: {at: tail.out, termination: plane}
probes: {end: [length, 0]}
