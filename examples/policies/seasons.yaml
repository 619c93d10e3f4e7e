version: 2
network: { generate: "shortcuts:side=50" }
disease: { infectivity: 0.8, recovery: 8 }
interventions:
  - { kind: season, period: 60, amplitude: 0.4 }
