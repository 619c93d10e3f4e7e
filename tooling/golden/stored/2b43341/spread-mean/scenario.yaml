version: 1
network:
  lattice: 6x6
  periodic: x
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.9
  recovery: 4
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
  recoverySpread:
    kind: lognormal
    sd: 0.5
    mean: 2
indexCases: ["21"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
