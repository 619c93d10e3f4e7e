version: 1
network:
  generate:
    kind: random
    nodes: 300
    degree: 6
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 0.4
  recovery:
    kind: gamma
    mean: 4
    shape: 2
  law:
    kind: linear
  latency:
    kind: exponential
    mean: 2
  immunity: .inf
indexCases: ["58", "77", "94"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
