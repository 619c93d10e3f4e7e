version: 1
network:
  generate:
    kind: configuration
    nodes: 200
    degrees: [2]
    exponent: 2.5
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.9
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["29", "58", "77", "94", "193"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
