version: 1
network: { generate: "random:60" }
disease:
  infectivity: 0.5
  stages:
    exposed: { lasts: 1, then: { symptomatic: 0.7, asymptomatic: rest } }
    symptomatic: { lasts: "gamma:mean=4,shape=3", infectiousness: 1, then: recovered }
    asymptomatic: { lasts: 4, infectiousness: 0.5, then: recovered }
    recovered: {}
indexRule: random:3
