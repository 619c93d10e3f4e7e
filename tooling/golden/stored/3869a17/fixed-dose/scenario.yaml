version: 1
network:
  generate:
    kind: town
    nodes: 120
    classSize: 25
    employed: 0.75
    community: 4
  timeUnit: d
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 3
  recovery: 6
  law:
    kind: linear
  transmissionTime: 1
  latency: 2
  immunity: .inf
indexCases: ["58", "77", "94"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
