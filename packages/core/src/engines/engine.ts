import type { Transmission } from '../disease/transmission.ts';
import type { Network } from '../network/network.ts';

/**
 * Finds each node's time of infection, `Infinity` for never. It may stop once all times up to `until` are final, and
 * leave any value above `until` in the rest.
 */
export type Engine = (
  network: Network,
  transmission: Transmission,
  indexCases: readonly number[],
  until: number,
) => Float64Array;
