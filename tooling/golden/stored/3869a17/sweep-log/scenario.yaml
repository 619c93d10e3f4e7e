version: 1
network:
  file: ../school.csv
  repeat: 86400
  days: [1, 2, 1, 2, 1, 0, 0]
  nodes: ../pupils.csv
  sha256:
    file: ac9667b0218f83fe45f3fc5f15eed51aa7654ddb42987652581b131819a26665
    nodes: 9491a52a913c66bf5f65620fdbce646723762ef0380c28ff84517cfe3353e100
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: [1, 3]
  recovery: 345600
  law:
    kind: linear
  transmissionTime: 600
  latency: 86400
  immunity: .inf
interventions: [{kind: barriers, add: .inf, from: 1709715600, until: 1710579600, where: class=3B}]
indexRule:
  kind: random
  count: 1
  where: class=3B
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
