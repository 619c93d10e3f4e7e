version: 1
network:
  nodes: ../people.csv
  places:
    school: class
    town: all
  sha256:
    nodes: 55bd5ade78c0eb0f4fe245b7a9fd91b7573f852d9930bc826f4184111bb92cb1
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 0.05
  recovery: 10
  law:
    kind: linear
  latency: 0
  immunity: .inf
indexCases: [p01, p16]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
