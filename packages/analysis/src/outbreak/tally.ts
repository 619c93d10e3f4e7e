import type { Tally } from '@infection-percolation/core';
import type { History } from './history.ts';
import { peakOfStays, rangeUpTo } from './peak.ts';

/** The tally of any outbreak, from its table of infections. */
export function tallyFromTable(outbreak: History): Tally {
  const { count, node, infected, infectious, recovered } = outbreak.infections;
  const isCounted = new Uint8Array(outbreak.network.nodeCount);
  let people = 0;
  for (let row = 0; row < count; row++) if (isCounted[node[row]] === 0) people += ++isCounted[node[row]];
  const [, lastRecovery] = rangeUpTo(recovered, Number.MAX_VALUE);
  return {
    people,
    ...peakOfStays(outbreak, infectious, recovered),
    endTime: Math.max(lastRecovery, infected[count - 1] ?? outbreak.start),
  };
}
