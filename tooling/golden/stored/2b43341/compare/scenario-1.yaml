version: 1
network:
  lattice: 11x11
  periodic: x
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.8
  recovery: 6
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["60"]
until: .inf
seed: 1
engine: auto
pictures: false
sweep:
  replicates: 5
  measures: [totalFraction, peakFraction, peakTime, endTime, infections]
  major: 0.1
