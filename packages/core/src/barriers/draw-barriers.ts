import { type Distribution, keyedDraws, type Luck } from '@infection-percolation/distributions';
import type { Network } from '../network/network.ts';

/**
 * Gives each contact a barrier from a distribution. A contact's draw depends only on the seed, the replicate and the two
 * ids, so it keeps its place in the order of barriers under every distribution.
 */
export function drawBarriers<N extends Network>(network: N, distribution: Distribution, luck: Luck): N {
  return drawBarriersBy(network, () => distribution, luck);
}

/** Like `drawBarriers`, with a distribution chosen for each contact. */
export function drawBarriersBy<N extends Network>(
  network: N,
  distributionOf: (source: number, target: number) => Distribution,
  luck: Luck,
): N {
  const draws = keyedDraws(luck, 'barriers');
  const { people, directed } = network;
  return network.withBarriers((source, target) => {
    const from = people.keyOf(source);
    const to = people.keyOf(target);
    return distributionOf(source, target).quantile(directed ? draws.forArc(from, to) : draws.forPair(from, to));
  });
}
