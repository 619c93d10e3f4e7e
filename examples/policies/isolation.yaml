version: 2
network: { generate: "shortcuts:side=50" }
disease: { infectivity: 0.8, recovery: 8 }
interventions:
  - { kind: isolate, after: 2, share: 0.7 }
