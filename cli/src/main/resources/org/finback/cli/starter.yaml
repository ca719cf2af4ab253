# A narrow duct that widens, with sound sent in at one end.
#   finback check THIS_FILE    looks for mistakes and estimates the work
#   finback solve THIS_FILE    writes the results to a folder of the same name
format: 1
name: A slit that widens
geometry: planar    # or axisymmetric: x is the axis and y the radius
units: mm           # of every length: m, cm, mm, um or in. Angles are in degrees.
medium: air         # or {temperature: 25, pressure: 101325, humidity: 40}
frequencies: {from: 200, to: 20000, count: 100, spacing: log}    # or a list: [500, 1000]
tolerance: 1e-6     # the error allowed at the probes

# Any number may be an expression in these. Try: finback solve THIS_FILE --set gap=0.5
parameters:
  gap: 1
  mouth: 6*gap

# Shapes, each in its own coordinates. Walls are lossy unless you say "walls: rigid".
components:
  slit: {type: duct, width: gap, length: 20}
  flare: {type: taper, width_in: gap, width_out: mouth, length: 15}
  # From a drawing, whose layers port_in and port_out hold the ports:
  # chamber: {type: outline, file: chamber.dxf}

# The first part stays where it is drawn. The others move so that joined ports meet.
parts:
  slit: slit
  flare: flare

connect:
  - [slit.out, flare.in]

# Every port that is not joined ends here, in an endless duct. The drive is the wave sent in, in Pa.
terminals:
  inlet: {at: slit.in, drive: 1}
  outlet: {at: flare.out}

# Where the pressure is reported, in the first part's coordinates.
probes:
  inside: [10, 0]
  mouth: [35, 0]
