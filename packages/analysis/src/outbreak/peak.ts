import { endOfInstant, greatestSurplus } from '@infection-percolation/core';
import { type History, instantOf } from './history.ts';

const [MOST_BINS, ROWS_PER_BIN] = [2 ** 12, 8];

/**
 * The most stays that overlap by the outbreak's `until`, and when that is first reached. The columns may be in any order.
 * Counts in bins of time bound the overlap, so only the times about the peak are sorted.
 */
export function peakOfStays(
  outbreak: History,
  starts: Float64Array,
  ends: Float64Array = new Float64Array(0),
): { peak: number; peakTime: number } {
  const { transmissionTime } = outbreak.disease;
  const [earliest, latest] = rangeUpTo(starts, instantOf(outbreak, outbreak.until));
  const none = { peak: 0, peakTime: outbreak.start };
  if (earliest > latest) return none;
  // A bin is wider than an instant, so no end ties with a start of two bins before.
  const farthest = Math.max(-earliest, latest, transmissionTime);
  const count = Math.min(MOST_BINS, Math.ceil(starts.length / ROWS_PER_BIN));
  const width = Math.max((latest - earliest) / count, 4 * (endOfInstant(farthest, transmissionTime) - farthest));
  const bins = { earliest, perTime: 1 / (width || 1), last: count + 3 };
  const [started, ended] = [countsBefore(bins, starts, latest), countsBefore(bins, ends, Infinity)];

  let least = 1;
  for (let bin = 1; bin < bins.last - 1; bin++) least = Math.max(least, started[bin + 1] - ended[bin + 2]);
  let [first, last] = [1, bins.last - 2];
  while (first <= last && started[first + 1] - ended[first] < least) first++;
  while (first <= last && started[last + 1] - ended[last] < least) last--;
  const { surplus, time } = greatestSurplus(
    sortedIn(bins, starts, latest, first, last, started),
    sortedIn(bins, ends, Infinity, first, last + 1, ended),
    transmissionTime,
  );
  const peak = started[first] - ended[first] + surplus;
  return peak > 0 ? { peak, peakTime: time } : none;
}

/** The earliest and the latest of the times that are at most `limit`. */
export function rangeUpTo(times: Float64Array, limit: number): [earliest: number, latest: number] {
  let earliest = Infinity;
  let latest = -Infinity;
  for (let row = 0; row < times.length; row++) {
    if (times[row] > limit) continue;
    if (times[row] < earliest) earliest = times[row];
    if (times[row] > latest) latest = times[row];
  }
  return [earliest, latest];
}

/** Bin 1 begins at `earliest`. Bin 0 has all that is before, and the last bin all that is after the others. */
interface Bins {
  readonly earliest: number;
  readonly perTime: number;
  readonly last: number;
}

const binOf = ({ earliest, perTime, last }: Bins, time: number): number =>
  time < earliest ? 0 : Math.min(last, (time - earliest) * perTime + 1) | 0;

/** By bin, how many of the times up to `limit` are in earlier bins. */
function countsBefore(bins: Bins, times: Float64Array, limit: number): Int32Array {
  const counts = new Int32Array(bins.last + 2);
  for (let row = 0; row < times.length; row++) if (times[row] <= limit) counts[binOf(bins, times[row]) + 1]++;
  for (let bin = 1; bin < counts.length; bin++) counts[bin] += counts[bin - 1];
  return counts;
}

function sortedIn(
  bins: Bins,
  times: Float64Array,
  limit: number,
  first: number,
  last: number,
  before: Int32Array,
): Float64Array {
  const kept = new Float64Array(before[last + 1] - before[first]);
  for (let row = 0, count = 0; count < kept.length; row++) {
    const bin = binOf(bins, times[row]);
    if (bin >= first && bin <= last && times[row] <= limit) kept[count++] = times[row];
  }
  return kept.sort();
}
