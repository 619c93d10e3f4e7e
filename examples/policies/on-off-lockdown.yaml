version: 2
network: { generate: "shortcuts:side=50" }
disease: { infectivity: 0.8, recovery: 8 }
interventions:
  - { kind: barriers, add: 0.4, startAt: 0.05, stopAt: 0.02 }
