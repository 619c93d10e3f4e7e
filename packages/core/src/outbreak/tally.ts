import { endOfInstant } from '../disease/ties.ts';

/** What the measures are made from, in people and not in shares. */
export interface Tally {
  readonly people: number;
  readonly peak: number;
  readonly peakTime: number;
  /** It may lie after `until`. */
  readonly endTime: number;
}

/** The greatest lead of the starts over the ends, and when it is first reached. Both lists are in rising order. */
export function greatestSurplus(
  starts: Float64Array,
  ends: Float64Array,
  transmissionTime: number,
): { surplus: number; time: number } {
  let surplus = -Infinity;
  let time = Number.NaN;
  // The number rises only when someone becomes infectious, and recoveries of the same instant come first.
  for (let started = 1, ended = 0; started <= starts.length; started++) {
    const instant = endOfInstant(starts[started - 1], transmissionTime);
    while (ended < ends.length && ends[ended] <= instant) ended++;
    if (started - ended <= surplus) continue;
    surplus = started - ended;
    time = starts[started - 1];
  }
  return { surplus, time };
}
