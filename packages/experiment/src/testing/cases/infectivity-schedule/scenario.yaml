version: 1
network:
  file: edges.csv
disease:
  infectivity: 0.9
  recovery: 4
indexCases: [p0]
interventions:
  - { kind: infectivity, factor: 0.45, from: 3, until: 5 }
  - { kind: infectivity, factor: 1.5, from: 4.5, until: 9 }
