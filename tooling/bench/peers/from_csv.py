"""The peer of `infperc run --network`: NumPy's loadtxt and SciPy's Dijkstra, from a CSV to the measures.

Usage: from_csv.py FILE INFECTIVITY RECOVERY INDEX_CASE. It is told that the ids are small whole numbers, and that no
pair is repeated, both of which `infperc` must find out.
"""
import json
import sys

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

path, infectivity, recovery, index_case = sys.argv[1], float(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4])
rows = np.loadtxt(path, delimiter=",", skiprows=1, dtype=[("source", "i4"), ("target", "i4"), ("barrier", "f8")])
size = 1 + max(rows["source"].max(), rows["target"].max())
rows = rows[rows["barrier"] < infectivity * (1 - 1 / recovery)]
delays = 1 / (1 - rows["barrier"] / infectivity)
graph = csr_matrix((delays, (rows["source"], rows["target"])), shape=(size, size))
times = dijkstra(graph, directed=False, indices=index_case)

times = np.sort(times[np.isfinite(times)])
active = np.arange(1, len(times) + 1) - np.searchsorted(times + recovery, times, side="right")
print(json.dumps([len(times), int(active.max()), times[active.argmax()], times[-1] + recovery]))
