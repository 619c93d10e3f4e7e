import { endOfInstant } from '@infection-percolation/core';
import { checkNumber } from '@infection-percolation/distributions';
import { countBelow } from '../statistics.ts';
import { eventsOf, type History, instantOf } from './history.ts';

/** An outbreak in a few numbers. They stop at its `until`. */
export interface Measures {
  /** The number of people ever infected, index cases included. */
  readonly infected: number;
  /** Their share of everyone, the paper's φt. */
  readonly totalFraction: number;
  /** The greatest share that is infectious at once, the paper's φp. It is exact, not that of a sampled curve. */
  readonly peakFraction: number;
  /** When that share is first reached. */
  readonly peakTime: number;
  /** The last recovery; the last infection where nobody recovers. */
  readonly endTime: number;
}

/** The size, peak and end of an outbreak. */
export function measure(outbreak: History): Measures {
  const { network, disease, infections, until } = outbreak;
  const { count, node } = infections;
  const { infected, infectious, recovered } = eventsOf(outbreak);
  const last = instantOf(outbreak, until);
  let peak = 0;
  let peakTime = outbreak.start;
  // The number rises only when someone becomes infectious, and recoveries of the same instant come first.
  for (let started = 0, ended = 0; started < count && infectious[started] <= last; ) {
    const time = infectious[started++];
    const instant = endOfInstant(time, disease.transmissionTime);
    while (ended < count && recovered[ended] <= instant) ended++;
    if (started - ended <= peak) continue;
    peak = started - ended;
    peakTime = time;
  }
  const people = disease.immunity < Infinity ? new Set(node).size : count;
  const lastRecovery = recovered[countBelow(recovered, Infinity) - 1] ?? -Infinity;
  return {
    infected: people,
    totalFraction: people / network.nodeCount,
    peakFraction: peak / network.nodeCount,
    peakTime,
    endTime: Math.min(Math.max(lastRecovery, infected[count - 1]), until),
  };
}

/** Whether an outbreak reached at least the share `major` of everyone, by default 0.1. */
export function isMajor({ totalFraction }: Pick<Measures, 'totalFraction'>, major = 0.1): boolean {
  return totalFraction >= checkNumber('major', major, { min: 0, max: 1 });
}
