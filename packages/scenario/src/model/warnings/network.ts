import { quote } from '@infection-percolation/settings';
import type { WarningContext } from './context.ts';

export function* networkWarnings({ scenario, network, barriers }: WarningContext): Generator<string> {
  const bare = network.placeLayers.find((layer) => scenario.layers?.[layer]?.barriers === undefined);
  if (bare !== undefined && !barriers.distribution)
    yield `the barriers are no single distribution, so those in the places of ${quote(bare)} are 0. For others, give that layer barriers under "layers:".`;
}
