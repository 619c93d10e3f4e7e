version: 1
network:
  generate:
    kind: random
    nodes: 40
    degree: 6
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.5446
  recovery: 4
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: 3
indexCases: ["29"]
until: 25
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
