version: 1
network:
  lattice: 20x20
  periodic: x
barriers:
  kind: stratified
  bottom:
    kind: normal
    mean: 0
    sd: 0.25
  top:
    kind: normal
    mean: 1
    sd: 0.25
disease:
  infectivity: 0.6
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["210"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
