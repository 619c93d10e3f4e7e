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
  infectivity: 0.9
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["29"]
until: .inf
seed: 1
engine: auto
pictures: false
threshold:
  replicates: 5
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, people.csv, clusters.csv]
