// The peak of an outbreak whose times are in no order. Sorting them would take longer than finding them did. So counts in bins of
// time show roughly where the peak is, and only the people who start or recover about then are sorted.
import { partitionPoint } from '@infection-percolation/distributions';
import { resized } from '../collections/resized.ts';
import { endOfInstant } from '../disease/ties.ts';
import { peakRanges, type Range, type Spans } from './peak-ranges.ts';
import { greatestSurplus, type Tally } from './tally.ts';

/** `endOfInstant` is never further off than this, in units of τ0. */
const LONGEST_INSTANT = 1e-10;

let gathered: Float64Array = new Float64Array(1024);

/** The tally that the sorted table would give, counting the starts up to `last`. Nobody is infected twice. */
export function tallyOf(spans: Spans, last: number, transmissionTime: number): Tally {
  const { infected, starts, ends, duration, disorder = Infinity } = spans;
  const [earliest, latest] = extentOf(starts, last, disorder);
  const within = (times: Float64Array, from: number, to: number): Gathered =>
    between(times, from, to, disorder, transmissionTime);
  // The table gives an instant the time of its earliest row.
  const instantOf = (times: Float64Array, own: number): number =>
    within(times, own - 100 * LONGEST_INSTANT * transmissionTime, own).times.at(-1) ?? own;
  const lastOf = (times: Float64Array): number =>
    times === starts && infected === starts ? latest : extentOf(times, Number.MAX_VALUE, disorder)[1];
  const lastEnd = duration < Infinity ? instantOf(ends, lastOf(ends)) + duration : 0;
  const lastInfected = duration < Infinity && ends === infected ? 0 : lastOf(infected);
  const endTime = lastInfected > lastEnd ? Math.max(instantOf(infected, lastInfected), lastEnd) : lastEnd;

  // A bin is far wider than a chain of instants, and than any rounding.
  const leastWidth = Math.max((starts.length + 100) * LONGEST_INSTANT * transmissionTime, latest * 1e-12);
  const { ranges, width } = peakRanges(spans, earliest, latest, leastWidth);
  let [peak, peakTime] = [0, 0];
  for (const [from, to] of ranges) {
    const starting = within(starts, from, Math.min(to, latest));
    const endsBy = duration < Infinity ? Math.min(to + width - duration, Number.MAX_VALUE) : -1;
    const ending = within(ends, from - width - duration, endsBy);
    for (let at = 0; at < ending.times.length; at++) ending.times[at] += duration;
    const { surplus, time } = greatestSurplus(starting.times, ending.times, transmissionTime);
    const own = starting.earlier - ending.earlier + surplus;
    if (own > peak) [peak, peakTime] = [own, time];
  }
  return { people: infected.length, peak, peakTime, endTime };
}

/** Some rows, before which all times are below `from`, and after which all are above `to`. */
function rowsOf(times: Float64Array, from: number, to: number, disorder: number): Range {
  if (disorder === Infinity) return [0, times.length];
  const first = partitionPoint(0, times.length, (at) => times[at] < from - disorder);
  return [first, partitionPoint(first, times.length, (at) => times[at] <= to + disorder)];
}

/** The earliest of some times, and the latest that is at most `last`. */
function extentOf(times: Float64Array, last: number, disorder: number): Range {
  const final = times[times.length - 1];
  if (!(final <= last && disorder < Infinity)) return scanExtent(times, last);
  const head = times.subarray(0, rowsOf(times, -Infinity, times[0], disorder)[1]);
  const tail = times.subarray(rowsOf(times, final, Infinity, disorder)[0]);
  return [scanExtent(head, last)[0], scanExtent(tail, last)[1]];
}

function scanExtent(times: Float64Array, last: number): Range {
  let earliest = Infinity;
  let latest = -Infinity;
  for (let at = 0; at < times.length; at++) {
    const time = times[at];
    if (time > latest && time <= last) latest = time;
    if (time < earliest) earliest = time;
  }
  return [earliest, latest];
}

/** The times of a range as the table has them: in order, and each instant at its earliest. And how many are earlier. */
interface Gathered {
  readonly times: Float64Array;
  readonly earlier: number;
}

function between(all: Float64Array, from: number, to: number, disorder: number, transmissionTime: number): Gathered {
  const [first, end] = rowsOf(all, from, to, disorder);
  let earlier = first | 0;
  let found = 0;
  for (let at = first | 0; at < end; at++) {
    const time = all[at];
    earlier = (earlier + +(time < from)) | 0;
    if (+(time >= from) & +(time <= to)) {
      if (found === gathered.length) gathered = resized(gathered, 2 * found);
      gathered[found++] = time;
    }
  }
  const times = gathered.slice(0, found).sort();
  for (let at = 1; at < found; at++)
    if (times[at] <= endOfInstant(times[at - 1], transmissionTime)) times[at] = times[at - 1];
  return { times, earlier };
}
