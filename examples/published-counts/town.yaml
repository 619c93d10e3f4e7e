version: 2
question: How fast did it spread in Arland, and what did the closure do?
network: { generate: "mixed:nodes=3000" }
disease:
  r0: 1.2..5
  latency: gamma:mean=2,shape=4
  recovery: gamma:mean=3,shape=4
interventions:
  - { kind: transmission, factor: 0..1, from: 2024-03-18 }
