version: 1
network:
  generate:
    kind: mixed
    nodes: 80
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 0.8
  recovery: 4
  law:
    kind: linear
  latency: 0
  immunity: .inf
interventions: [{kind: detect, stage: infectious, share: 0.8, after: 1}, {kind: trace, for: 5, after: 0, factor: 0, share: 0.2}]
indexCases: ["29", "58", "77"]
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
