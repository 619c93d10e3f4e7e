version: 1
network:
  file: edges.csv
  nodes: nodes.csv
  groups: groups.csv
disease:
  infectivity: 0.9
  recovery: 6
  immunity: 1.3
indexCases: [p0]
until: 35
interventions:
  - { kind: infectivity, factor: 0.45, from: 3, until: 5 }
  - { kind: infectivity, factor: 1.5, from: 4.5, until: 9 }
  - { kind: barriers, add: .inf, layer: school, from: 2, until: 4.5 }
  - { kind: barriers, add: 0.15, from: 6 }
  - { kind: vaccinate, nodes: [p20, p11, p35, p7, p4], add: .inf }
  - { kind: vaccinate, nodes: [p12, p36, p34, p37, p2, p5, p21, p7, p15, p27, p33, p1, p24], add: 0.2, from: 3 }
  - { kind: isolate, after: 1.5, add: 0.3 }
