version: 2
question: What would have spared the boys?
policies:
  nothing: []
  halve contacts:
    - { kind: transmission, factor: 0.5 }
  vaccinate most:
    - { kind: vaccinate, share: 0.8 }
sweep: { replicates: 500, measures: ["ever:bed", "peak:bed"] }
