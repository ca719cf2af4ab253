# A piston drives a shallow chamber. Three slots lead from it to a short horn, which radiates into free air.
format: 1
name: Three-slot phase plug with a short horn
units: mm
frequencies: {from: 500, to: 20000, count: 200, spacing: log}

parameters:
  slot: 1.5      # width of each slot
  depth: 2       # of the chamber
  length: 18     # of the plug, along its axis
  entry: 10      # where the outer slots leave the chamber
  exit: 4        # where they reach the horn
  h: slot/2
  face: depth + length
  # Two opposite bends carry an outer slot sideways by entry - exit over the plug's length.
  turn: 2*atan((entry - exit)/length)
  radius: length/(2*sin(turn))

components:
  chamber:
    type: outline
    walls: rigid
    loops:
      - start: [0, -15]
        path:
          - {line: [depth, -15]}
          - {line: [depth, -entry - h]}
          - {line: [depth, -entry + h], port: low}
          - {line: [depth, -h]}
          - {line: [depth, h], port: mid}
          - {line: [depth, entry - h]}
          - {line: [depth, entry + h], port: high}
          - {line: [depth, 15]}
          - {line: [0, 15]}
          - {line: [0, -15], wall: {type: rigid, velocity: 0.001}}
  bend: {type: bend, width: slot, radius: radius, angle: degrees(turn)}
  straight: {type: duct, width: slot, length: length}
  air:
    type: outline
    region: outside
    walls: rigid
    loops:
      - start: [-4, -26]
        path:
          - {line: [face + 30, -26]}
          - {line: [face + 30, -22]}
          - {line: [face, -exit - 2]}
          - {line: [face, -exit - h]}
          - {line: [face, -exit + h], port: low}
          - {line: [face, -h]}
          - {line: [face, h], port: mid}
          - {line: [face, exit - h]}
          - {line: [face, exit + h], port: high}
          - {line: [face, exit + 2]}
          - {line: [face + 30, 22]}
          - {line: [face + 30, 26]}
          - {line: [-4, 26]}

parts:
  chamber: chamber
  low1: bend
  low2: {use: bend, mirror: true}
  mid: straight
  high1: {use: bend, mirror: true}
  high2: bend
  air: air

connect:
  - [chamber.low, low1.in]
  - [low1.out, low2.in]
  - [low2.out, air.low]
  - [chamber.mid, mid.in]
  - [mid.out, air.mid]
  - [chamber.high, high1.in]
  - [high1.out, high2.in]
  - [high2.out, air.high]

probes:
  chamber: [depth/2, 5]
  throat: [face + 4, 0]
  axis: [1000, 0]
  side: [500, 866]
