scenarios: [open, masks, vaccine]
result:
  madeWith: infection-percolation 0.0.0
  files: [runs.csv, summary.csv, differences.csv, report.html, scenario-1.yaml, scenario-2.yaml, scenario-3.yaml]
