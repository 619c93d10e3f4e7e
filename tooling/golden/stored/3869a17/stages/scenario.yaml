version: 1
network:
  generate:
    kind: random
    nodes: 60
    degree: 6
barriers:
  kind: uniform
  min: 0
  max: 1
disease:
  infectivity: 0.5
  law:
    kind: linear
  transmissionTime: 1
  stages:
    exposed:
      lasts: 1
      then:
        symptomatic: 0.7
        asymptomatic: rest
    symptomatic:
      lasts:
        kind: gamma
        mean: 4
        shape: 3
      infectiousness: 1
      then: recovered
    asymptomatic:
      lasts: 4
      infectiousness: 0.5
      then: recovered
    recovered: {}
indexCases: ["5", "29", "58"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, stages.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
