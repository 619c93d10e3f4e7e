import { percentile } from '../statistics.ts';
import { multipleOf, roundStep } from './time-steps.ts';

const BINS_IN_BULK = 40;

/** How many values lie in [from, to). */
export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** Counts values of 0 or more in bins of one round width, which suits the lowest 95% of them. Empty bins are left out. */
export function histogram(values: ArrayLike<number>): Bin[] {
  const sorted = new Float64Array(values).sort();
  const width = roundStep((percentile(sorted, 0.95) || 1) / BINS_IN_BULK);
  // A value that is on a border on paper may be a hair below it.
  const binOf = (at: number): number => Math.floor(sorted[at] / width + 1e-9);
  const bins: Bin[] = [];
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    while (end < sorted.length && binOf(end) === binOf(first)) end++;
    bins.push({ from: multipleOf(width, binOf(first)), to: multipleOf(width, binOf(first) + 1), count: end - first });
  }
  return bins;
}
