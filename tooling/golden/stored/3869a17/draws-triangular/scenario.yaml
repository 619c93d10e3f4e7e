version: 1
network:
  lattice: triangular:12x12
  periodic: xy
barriers:
  kind: power-law
  exponent: 1.5
  min: 0.01
  max: 1
disease:
  infectivity: 0.0548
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
