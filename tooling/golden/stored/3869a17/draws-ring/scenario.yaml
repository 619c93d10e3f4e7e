version: 1
network:
  lattice: 16x16
  periodic: x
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
interventions: [{kind: vaccinate, share: 0.6, target: ring, add: 0.4, steps: 1, after: 1.5, from: 3, until: 15}]
indexCases: ["136"]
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
