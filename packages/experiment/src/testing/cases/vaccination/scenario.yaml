version: 1
network:
  file: edges.csv
disease:
  infectivity: 0.9
  recovery: 4
indexCases: [p0]
interventions:
  - { kind: vaccinate, nodes: [p11, p22, p16, p5, p19], add: .inf }
  - { kind: vaccinate, nodes: [p34, p16, p13, p36, p21, p15, p26, p28, p18, p38, p7, p14, p39], add: 0.2, from: 3 }
