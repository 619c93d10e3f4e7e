version: 1
network:
  generate:
    kind: town
    nodes: 600
    classSize: 25
    employed: 0.75
    community: 4
  timeUnit: d
barriers:
  kind: constant
  value: 0
disease:
  infectivity: 1
  rate: 0.140100623
  dose:
    kind: exponential
    mean: 1
  law:
    kind: linear
  stages:
    exposed:
      lasts:
        kind: gamma
        mean: 4.6
        shape: 4
      then:
        early: 0.667
        silent: rest
    early:
      lasts: 0.5
      infectiousness: 1
      then: ill
    silent:
      lasts:
        kind: gamma
        mean: 3.5
        shape: 4
      infectiousness: 0.667
      then: recovered
    ill:
      lasts:
        kind: gamma
        mean: 3
        shape: 4
      infectiousness: 1
      then:
        hospital: 0.066
        recovered: rest
    hospital:
      lasts:
        kind: gamma
        mean: 10.4
        shape: 4
      then:
        dead: 0.205
        recovered: rest
    recovered: {}
    dead: {}
indexCases: ["94", "349", "386", "403", "570"]
until: .inf
seed: 1
engine: auto
pictures: false
result:
  madeWith: infection-percolation 0.0.0
  files: [summary.json, infections.csv, stages.csv, curve.csv, rt.csv, generation-intervals.csv, secondary-cases.csv]
