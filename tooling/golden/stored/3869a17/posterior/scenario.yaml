version: 1
network:
  generate:
    kind: mixed
    nodes: 200
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 1.3185059245769453
  recovery:
    kind: exponential
    mean: 2.0588043198370958
  law:
    kind: linear
  latency: 0
  immunity: .inf
until: .inf
seed: 1
engine: auto
pictures: false
sweep:
  replicates: 5
  measures: [totalFraction, peakFraction, peakTime, endTime]
  major: 0.1
  posterior: ../fit
  sha256: 8c1d5031b95f7f26c68780ff6eee16b16e18c04c160d5589c1cfc519439f97bc
result:
  madeWith: infection-percolation 0.0.0
  files: [runs.csv, summary.csv]
