version: 1
network:
  file: ../dates.csv
  dates: dmy
  sha256:
    file: 1748646b9585f9f652d41f5dc83311aa2e56fa100dc22093f7023ffde4d47cfa
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.9
  recovery: [3600, 172800]
  law:
    kind: linear
  transmissionTime: 1200
  latency: 0
  immunity: .inf
indexCases: [p01]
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
