version: 2
network: { file: contacts.csv, nodes: pupils.csv, repeat: 1d, days: [1, 2, 1, 2, 1, 0, 0] }
disease: { infectivity: 0.9, transmissionTime: 10min, latency: 1d, recovery: 4d }
indexRule: random:where=class=3B
