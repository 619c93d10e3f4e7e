version: 1
network:
  generate:
    kind: town
    nodes: 120
    classSize: 25
    employed: 0.75
    community: 4
  timeUnit: d
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 0.3
  recovery: 6
  law:
    kind: linear
  latency: 2
  immunity: .inf
interventions:
  [
    {kind: detect, stage: infectious, share: 0.8, after: 1},
    {kind: close, for: 5, after: 0, factor: 0, by: school, cases: 1}
  ]
indexCases: ["58", "77", "94"]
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
