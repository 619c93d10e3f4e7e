# yaml-language-server: $schema=../packages/io/scenario.schema.json
# The stratified population of the paper's Fig. 5. Add `--barriers bimodal` for the mixed one.
version: 2
network: { lattice: 100x100 }
barriers: stratified
disease: { infectivity: 0.525, recovery: 10 }
