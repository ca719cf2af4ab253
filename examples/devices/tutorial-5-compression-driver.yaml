format: 1
name: Compression driver on a horn in a baffle, at 2.83 V
geometry: axisymmetric
units: mm
tolerance: 1e-4
frequencies: {from: 500, to: 16000, count: 200, spacing: log}
parameters:
  Bl: 7
drivers:
  motor: {Re: 6, Le: 8e-5, Bl: Bl, Mmd: 7e-4, Cms: 6e-5, Rms: 0.6, volts_rms: 2.83}
components:
  plug:
    type: round_phase_plug
    radius: 20
    gap: 0.6
    slots: 2
    slot_width: 1.2
    length: 16
    throat_radius: 8
    throat_length: 4
    driver: motor
  horn: {type: horn, profile: exponential, radius_in: 8, radius_out: 50, length: 110}
  air: {type: baffle, radius: 50}
parts: {plug: plug, horn: horn, air: air}
connect: [[plug.out, horn.in], [horn.out, air.in]]
probes:
  microphone: [1130, 0]    # on the axis, 1 m from the baffle
