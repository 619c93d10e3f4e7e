version: 1
network:
  lattice: 12x12
  periodic: x
barriers:
  kind: asymmetric
  of:
    kind: beta
    alpha: 2
    beta: 2
disease:
  infectivity: 0.9
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["78"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
