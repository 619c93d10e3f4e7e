version: 1
network:
  file: ../spells.csv
  groups: ../groups.csv
  nodes: ../durations.csv
  sha256:
    file: b921caec79537b82c74c024f2abeed62cc3c8622578e8fc602fbb40c856b41df
    nodes: e58da4ae5ad77d27056504a6f2314773d7667fc13bbe7dd1bebf4f8217b82721
    groups: 5932c5e8d454b01eb9e85a82404cf3f45188f6dffc6ed855cb2cf7aff38b4037
barriers:
  kind: column
  column: barrier
disease:
  infectivity: 0.9
  recovery: 6
  law:
    kind: linear
  transmissionTime: 1
  latency: 0
  immunity: 1.3
interventions:
  [
    {kind: infectivity, factor: 0.45, from: 3, until: 5},
    {kind: infectivity, factor: 1.5, from: 4.5, until: 9},
    {kind: barriers, add: .inf, layer: work, from: 2, until: 4.5},
    {kind: barriers, add: 0.15, from: 16},
    {kind: vaccinate, share: 1, target: random, add: .inf, nodes: [p20, p11], steps: 1, after: 0},
    {kind: vaccinate, share: 1, target: random, add: 0.2, nodes: [p12, p02, p05, p21], steps: 1, after: 0, from: 3},
    {kind: isolate, after: 1.5, add: 0.3, share: 1},
    {kind: treat, factor: 0.7, share: 0.5, from: 6}
  ]
indexCases: [p00, p07]
until: 30
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files:
    [
      summary.json,
      infections.csv,
      curve.csv,
      rt.csv,
      generation-intervals.csv,
      secondary-cases.csv,
      interventions.csv
    ]
