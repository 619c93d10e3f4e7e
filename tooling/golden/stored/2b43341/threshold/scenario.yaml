version: 1
network:
  lattice: 6x6
  periodic: x
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.9
  recovery: 4
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["21"]
until: .inf
seed: 1
engine: auto
pictures: false
threshold:
  sizes: [6, 8, 12]
  replicates: 20
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, people.csv, scaling.csv]
