version: 1
network:
  lattice: 7x7x7
  periodic: all
barriers:
  kind: bimodal
  sd: 0.2
disease:
  infectivity: 0.5
  recovery: 10
  law:
    kind: saturating
    k: 2
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["171"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
