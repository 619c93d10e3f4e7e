version: 1
network:
  lattice: [11x11, 12x12]
  periodic: x
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: [0.6, 0.9]
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
until: .inf
seed: 1
engine: auto
pictures: false
sweep:
  replicates: 6
  measures: [totalFraction, peakFraction, peakTime, endTime]
  major: 0.1
result:
  madeWith: infection-percolation 0.0.0
  files: [runs.csv, summary.csv]
