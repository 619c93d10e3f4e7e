version: 1
network:
  lattice: 12x12
  periodic: x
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
  latency: 2
  immunity: .inf
  recoverySpread:
    kind: exponential
    mean: 1
  latencySpread:
    kind: lognormal
    sd: 0.5
    mean: 1
indexCases: ["29", "58", "77", "94"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
