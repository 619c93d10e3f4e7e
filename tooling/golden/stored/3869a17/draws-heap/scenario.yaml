version: 1
network:
  lattice: 30x30
  periodic: x
barriers:
  kind: normal
  mean: 0.4
  sd: 0.2
disease:
  infectivity: 0.9
  recovery: 30
  law:
    kind: power
    exponent: 3
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["465"]
until: .inf
seed: 1
engine: heap
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
