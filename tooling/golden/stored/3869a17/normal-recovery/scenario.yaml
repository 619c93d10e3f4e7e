version: 1
network:
  generate:
    kind: random
    nodes: 60
    degree: 6
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 1
  recovery:
    kind: normal
    mean: 5
    sd: 1
  law:
    kind: linear
  latency: 0
  immunity: .inf
indexCases: ["5", "29", "58"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
