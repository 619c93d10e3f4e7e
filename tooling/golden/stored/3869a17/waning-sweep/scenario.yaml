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
  r0: 2
  recovery: 4
  law:
    kind: linear
  transmissionTime: 1
  latency: [0, 1]
  immunity: 3
until: 25
seed: 1
engine: auto
pictures: false
sweep:
  replicates: 4
  measures: [totalFraction, peakFraction, peakTime, endTime, infections]
  major: 0.1
result:
  madeWith: infection-percolation 0.0.0
  files: [runs.csv, summary.csv]
