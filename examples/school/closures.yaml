version: 2
question: Should we close the class, or the whole school?
network: { file: contacts.csv, nodes: pupils.csv, repeat: 1d, days: [1, 2, 1, 2, 1, 0, 0] }
disease:
  rate: 2/h
  stages:
    exposed: { lasts: 1d, then: { ill: 0.7, silent: rest } }
    ill: { lasts: 4d, infectiousness: 1, then: recovered }
    silent: { lasts: 4d, infectiousness: 0.5, then: recovered }
    recovered: {}
interventions:
  - { kind: detect, stage: ill, after: 1d }
  - { kind: quarantine, for: 4d }
policies:
  stay open: []
  close the class:
    - { kind: close, by: class, cases: 2, for: 6d }
  close the school:
    - { kind: close, cases: 2, for: 6d }
sweep: { replicates: 500, major: 0.25 }
