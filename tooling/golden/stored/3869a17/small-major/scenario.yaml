version: 1
network:
  file: ../town.csv
  nodes: ../people.csv
  sha256:
    file: 01cc58e4cb681f6a54e7c6d56b2acf1e175173cc34eba1946363e065acfbe8d8
    nodes: 55bd5ade78c0eb0f4fe245b7a9fd91b7573f852d9930bc826f4184111bb92cb1
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  r0: [1, 2]
  recovery: 10
  law:
    kind: linear
  transmissionTime: 1
  latency: [0, 1]
  immunity: .inf
until: .inf
seed: 1
engine: auto
pictures: false
sweep:
  replicates: 5
  measures: [totalFraction, peakFraction, peakTime, endTime]
  major: 0.1
result:
  madeWith: infection-percolation 0.0.0
  files: [runs.csv, summary.csv]
