version: 2
network: { generate: "shortcuts:side=50" }
disease: { infectivity: 0.8, recovery: 8 }
interventions:
  - { kind: vaccinate, share: 0.2, target: degree }
