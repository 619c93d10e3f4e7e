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
  rate: 0.5..3
  recovery:
    kind: exponential
    mean: 1..6
  law:
    kind: linear
  latency: 0
  immunity: .inf
until: .inf
seed: 1
engine: auto
pictures: false
fit:
  data: ../cases.csv
  observe:
    cases: new:infected
  lead: 0
  reporting: 1
  runs: 1000
  sha256: ad581e0ff83e3d72303232278938bd0b999862907f1c6cbdac5709601f4b75ea
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, posterior.csv, fitted.csv, report.html]
