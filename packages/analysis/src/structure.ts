import type { Network } from '@infection-percolation/core';
import { percentile } from './statistics.ts';

/** The shape of a network, with the direction of its contacts left aside. */
export interface Structure {
  /** Distinct unordered pairs of different people. */
  readonly pairs: number;
  /** The people with no contact. Each is a component too. */
  readonly isolated: number;
  readonly components: number;
  readonly largestComponent: number;
  readonly degree: Readonly<Record<'min' | 'median' | 'mean' | 'max', number>>;
}

/** Counts a network's pairs, components and degrees. */
export function structureOf(network: Network): Structure {
  const { nodeCount, directed } = network;
  const degrees = new Float64Array(nodeCount);
  /** For a root, minus the size of its component. */
  const parents = new Int32Array(nodeCount).fill(-1);
  const rootOf = (node: number): number => (parents[node] < 0 ? node : rootOf(parents[node]));
  let pairs = 0;
  network.forEachEdge((source, target) => {
    if (directed && target < source && network.barrierOf(target, source) !== undefined) return;
    pairs++;
    degrees[source]++;
    degrees[target]++;
    const [one, other] = [rootOf(source), rootOf(target)];
    if (one === other) return;
    const root = parents[one] < parents[other] ? one : other;
    parents[root] = parents[one] + parents[other];
    parents[one + other - root] = root;
  });
  const roots = parents.filter((parent) => parent < 0);
  degrees.sort();
  return {
    pairs,
    isolated: degrees.lastIndexOf(0) + 1,
    components: roots.length,
    largestComponent: -roots.reduce((least, root) => Math.min(least, root)),
    degree: {
      min: degrees[0],
      median: percentile(degrees, 0.5),
      mean: (2 * pairs) / nodeCount,
      max: degrees[nodeCount - 1],
    },
  };
}
