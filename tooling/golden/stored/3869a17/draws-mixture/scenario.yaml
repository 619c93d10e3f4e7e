version: 1
network:
  lattice: 12x12
  periodic: x
barriers:
  kind: mixture
  of: [{kind: uniform, min: 0, max: 1}, {kind: normal, mean: 0.5, sd: 0.1}]
  weights: [3, 1]
disease:
  infectivity: 0.9
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["22", "76", "89"]
until: .inf
seed: 5
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
