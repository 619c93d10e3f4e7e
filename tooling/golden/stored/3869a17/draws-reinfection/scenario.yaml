version: 1
network:
  generate:
    kind: mixed
    nodes: 200
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 2
  recovery:
    kind: exponential
    mean: 1
  law:
    kind: linear
  latency: 0
  immunity:
    kind: exponential
    mean: 2
indexCases: ["29", "58", "77", "94", "193"]
until: 15
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
