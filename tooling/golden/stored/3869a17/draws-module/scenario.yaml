version: 1
modules: [golden]
network:
  generate:
    kind: tree
    nodes: 60
barriers:
  kind: ramp
  top: 0.6
disease:
  infectivity: 2
  recovery: 10
  law:
    kind: root
  transmissionTime: 1
  latency: 0
  immunity: .inf
interventions: [{kind: masks, factor: 0.9, from: 3}, {kind: lottery, share: 0.1}]
indexCases: ["1", "5", "29", "58"]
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
