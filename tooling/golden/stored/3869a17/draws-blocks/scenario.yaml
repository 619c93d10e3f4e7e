version: 1
network:
  generate:
    kind: blocks
    nodes: 200
    blocks: 3
    within: 6
    between: 1
barriers:
  kind: mixing
  by: block
  within:
    kind: normal
    mean: 0
    sd: 0.25
  between:
    kind: normal
    mean: 1
    sd: 0.25
disease:
  infectivity: 0.9
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["29", "58"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
