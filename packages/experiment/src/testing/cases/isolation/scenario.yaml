version: 1
network:
  file: edges.csv
disease:
  infectivity: 0.9
  recovery: 4
indexCases: [p0]
interventions:
  - { kind: isolate, after: 1.5, add: 0.3 }
