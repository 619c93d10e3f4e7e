import { fromEdges, simulate } from '@infection-percolation/core';

/** An outbreak from node 0 over `[source, target, barrier]` edges. */
export function outbreakOn(edges, options, nodeCount = 1 + Math.max(...edges.flatMap((edge) => edge.slice(0, 2)))) {
  const [sources, targets, barriers] = [0, 1, 2].map((column) => edges.map((edge) => edge[column]));
  return simulate(fromEdges({ nodeCount, sources, targets, barriers }), {
    infectivity: 1,
    indexCases: [0],
    ...options,
  });
}

export const chain = (...barriers) => barriers.map((barrier, node) => [node, node + 1, barrier]);
