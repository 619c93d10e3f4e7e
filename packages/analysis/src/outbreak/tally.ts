import { greatestSurplus, type Tally } from '@infection-percolation/core';
import { countBelow, countUpTo } from '../statistics.ts';
import { allowsReinfection, type History, inOrder, instantOf } from './history.ts';

/** The tally of any outbreak, from its table of infections. */
export function tallyFromTable(outbreak: History): Tally {
  const { disease, infections, isStatic, start, until } = outbreak;
  const { count, node, infected } = infections;
  const [infectious, recovered] = [inOrder(infections.infectious, isStatic), inOrder(infections.recovered, isStatic)];
  const started = infectious.subarray(0, countUpTo(infectious, instantOf(outbreak, until)));
  const { surplus, time } = greatestSurplus(started, recovered, disease.transmissionTime);
  const lastRecovery = recovered[countBelow(recovered, Infinity) - 1] ?? -Infinity;
  return {
    people: allowsReinfection(outbreak) ? new Set(node).size : count,
    peak: Math.max(surplus, 0),
    peakTime: surplus > 0 ? time : start,
    endTime: Math.max(lastRecovery, infected[count - 1] ?? start),
  };
}
