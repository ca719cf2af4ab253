# A round phase plug whose evenly spaced slots excite the chamber's radial modes. docs/studies.md moves them:
#   finback study THIS_FILE --vary inner=2:7 --vary middle=8.5:13 --vary outer=14.5:19 --minimize ripple --band 6000:20000
format: 1
name: Round phase plug
geometry: axisymmetric
units: mm
frequencies: {from: 2000, to: 20000, count: 181}
tolerance: 1e-3

parameters:    # the radii of the slots' entries
  inner: 5
  middle: 10
  outer: 15

components:
  plug:
    type: round_phase_plug
    radius: 20
    gap: 0.4
    slots: [inner, middle, outer]
    slot_width: 1
    length: 18
    throat_radius: 8.5
    throat_length: 6
    velocity: 0.001

parts:
  plug: plug

terminals:
  horn: {at: plug.out}

probes:
  throat: [23, 0]
