version: 2
network: { generate: "shortcuts:side=50" }
disease: { infectivity: 0.8, recovery: 8 }
interventions:
  - { kind: treat, factor: 0.3 }
