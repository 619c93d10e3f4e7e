import { fromEdges, simulate } from '@infection-percolation/core';
import fc from 'fast-check';

/** An outbreak from node 0 over `[source, target, barrier]` edges. */
export function outbreakOn(edges, options, nodeCount = 1 + Math.max(...edges.flatMap((edge) => edge.slice(0, 2)))) {
  return simulate(networkOf(edges, nodeCount), {
    infectivity: 1,
    indexCases: [0],
    ...options,
  });
}

export const chain = (...barriers) => barriers.map((barrier, node) => [node, node + 1, barrier]);

/** Small networks with tied barriers, each with a list of its arcs. */
export const smallNetworks = fc.integer({ min: 2, max: 20 }).chain((nodeCount) => {
  const edge = fc.tuple(
    fc.nat(nodeCount - 1),
    fc.nat(nodeCount - 1),
    fc.nat(20).map((step) => step / 20),
  );
  return fc
    .record({ directed: fc.boolean(), rows: fc.array(edge, { maxLength: 3 * nodeCount, size: 'max' }) })
    .map(({ directed, rows }) => {
      const network = networkOf(rows, nodeCount, directed);
      const arcs = [];
      for (let node = 0; node < nodeCount; node++)
        network.forEachContact(node, (target, barrier) => arcs.push([node, target, barrier]));
      return { network, arcs };
    });
});

function networkOf(edges, nodeCount, directed) {
  const [sources, targets, barriers] = [0, 1, 2].map((column) => edges.map((edge) => edge[column]));
  return fromEdges({ nodeCount, sources, targets, barriers, directed });
}
