version: 2
network: { file: office.csv }
barriers: uniform
disease: { r0: [0.5, 1, 1.5], recovery: 5 }
sweep: { replicates: 500, major: 0.5, measures: totalFraction }
