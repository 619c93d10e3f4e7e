version: 2
question: What does contact tracing buy our town?
network: { generate: "town:nodes=5000", timeUnit: d }
disease: diseases/covid.yaml
indexRule: random:10
interventions:
  - { kind: detect, stage: ill, share: 0.8, after: 1d }
  - { kind: quarantine, for: 7d }
policies:
  isolate cases: []
  trace households:
    - { kind: trace, layers: [home], for: 10d }
  trace widely:
    - { kind: trace, layers: [home, school, work], share: 0.7, after: 1d, for: 10d }
  trace slowly:
    - { kind: trace, layers: [home, school, work], share: 0.7, after: 5d, for: 10d }
sweep: { replicates: 20, measures: ["ever:hospital"] }
