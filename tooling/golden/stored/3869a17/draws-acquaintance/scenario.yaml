version: 1
network:
  generate:
    kind: scale-free
    nodes: 200
    links: 3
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
interventions: [{kind: vaccinate, share: 0.2, target: acquaintance, add: .inf, steps: 1, after: 0, from: 1}]
indexCases: ["94"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files:
    [
      summary.json,
      infections.csv,
      curve.csv,
      rt.csv,
      generation-intervals.csv,
      secondary-cases.csv,
      interventions.csv
    ]
