# The outbreak is that of Anonymous (1978), Influenza in a boarding school, BMJ 1(6112), 587.
version: 2
question: How did influenza spread through the boarding school?
network: { generate: "mixed:nodes=763", timeUnit: d }
disease:
  rate: 1..20
  stages:
    latent:
      lasts: gamma:mean=0.2..3,shape=4
      then: early
    early:
      lasts: gamma:mean=0.3..3,shape=4
      infectiousness: 1
      then: { bed: 0.4..1, recovered: rest }
    bed:
      lasts: gamma:mean=1..6,shape=4
      then: recovered
    recovered:
