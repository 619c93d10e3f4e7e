version: 1
network:
  file: ../doubtful.txt
  sha256:
    file: c08c4eff38e978d466944c6ffb8d67b9f15a8f2060984667b41c64cc67cd9a78
barriers:
  kind: constant
  value: 0.2
disease:
  infectivity: 0.9
  recovery: .inf
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: .inf
indexCases: ["2"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
