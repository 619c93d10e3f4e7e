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
    {kind: quarantine, for: [7, 14], after: 0, factor: 0, share: 1}
  ]
indexRule:
  kind: random
  count: 3
until: .inf
seed: 1
engine: auto
pictures: false
sweep:
  replicates: 4
  measures: [totalFraction, peakFraction, peakTime, endTime]
  major: 0.1
result:
  madeWith: infection-percolation 0.0.0
  files: [runs.csv, summary.csv]
