import { checkNumber } from '@infection-percolation/distributions';
import { type History, instantOf } from './history.ts';

/** What a person can be. `statesAt` gives places in this list. */
export const STATES = ['susceptible', 'exposed', 'infectious', 'recovered'] as const;
/** One of `STATES`. */
export type State = (typeof STATES)[number];

/** By node, the state at a time, as a place in `STATES`. Like the curve, it stops at the outbreak's `until`. */
export function statesAt(outbreak: History, time: number): Uint8Array {
  const { count, node, infected, infectious, recovered } = outbreak.infections;
  const instant = instantOf(outbreak, checkNumber('time', time, { infinite: true }));
  const states = new Uint8Array(outbreak.network.nodeCount);
  for (let row = 0; row < count && infected[row] <= instant; row++)
    states[node[row]] = 1 + +(infectious[row] <= instant) + +(recovered[row] <= instant);
  return states;
}
