version: 1
network:
  lattice: 12x12
  periodic: x
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.947
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
interventions: [{kind: treat, factor: 0.3, share: 0.7, from: 3}]
indexCases: ["78"]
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
