version: 1
network:
  lattice: 12x12
  periodic: x
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 2
  dose:
    kind: weibull
    mean: 1
    shape: 2
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
  infectiousness:
    kind: gamma
    mean: 1
    shape: 2
  susceptibility:
    kind: lognormal
    sd: 0.5
    mean: 1
indexCases: ["78"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
