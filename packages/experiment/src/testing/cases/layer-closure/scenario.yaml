version: 1
network:
  file: edges.csv
disease:
  infectivity: 0.9
  recovery: 4
indexCases: [p0]
interventions:
  - { kind: barriers, add: .inf, layer: school, from: 2, until: 4.5 }
  - { kind: barriers, add: 0.15, from: 6 }
