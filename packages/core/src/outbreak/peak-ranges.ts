import { ENDS_BEFORE, MOST_BINS, STARTS_BEFORE } from '../kernel/bins-addresses.ts';
import { type Counter, inPieces, startedCounter } from '../kernel/times.ts';

const PEOPLE_PER_BIN = 1;
const LEAST_BINS = 16;
/** Sorting a time costs as much as looking at so many. Two ranges are one if sorting what lies between is cheaper than a second look. */
const SCANS_A_SORT = 16;

/** Who is infected and infectious when. Each recovers `duration` after their time in `ends`. `Infinity` is never. */
export interface Spans {
  readonly infected: Float64Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  readonly duration: number;
  /** No time is more than this before that of an earlier row. By default there is no such order. */
  readonly disorder?: number;
}

type Range = [from: number, to: number];

/**
 * The times in which the peak must be: where an upper bound on the infectious reaches the highest lower bound. And the width of
 * the bins that tell so. For a few people, or with no kernel, that is all times.
 */
export function peakRanges(
  { starts, ends, duration, disorder = Infinity }: Spans,
  earliest: number,
  latest: number,
  leastWidth: number,
): { ranges: Range[]; width: number } {
  const mostBins = Math.floor(Math.min(starts.length / PEOPLE_PER_BIN, MOST_BINS, (latest - earliest) / leastWidth));
  const counter = mostBins > LEAST_BINS ? startedCounter() : undefined;
  if (!counter) return { ranges: [[-Infinity, latest]], width: Infinity };
  const { kernel, words } = counter;
  // Where everyone is ill for a whole number of bins, the ends need no count of their own.
  const shift = ends === starts ? Math.floor((duration * mostBins) / (latest - earliest)) : 0;
  const isShifted = shift > 0 && shift < mostBins;
  const width = isShifted ? duration / shift : (latest - earliest) / mostBins;
  const bins = isShifted ? Math.floor((latest - earliest) / width) : mostBins;
  const [firstStart, firstEnd] = [STARTS_BEFORE / 4, ENDS_BEFORE / 4];
  countInBins(counter, STARTS_BEFORE, starts, earliest, width, bins);
  if (!isShifted) countInBins(counter, ENDS_BEFORE, ends, earliest - duration, width, bins);
  else
    words.fill(0, firstEnd, firstEnd + shift).copyWithin(firstEnd + shift, firstStart, firstStart + bins + 4 - shift);

  const least = kernel.highestLowerBound(bins);
  const ranges: Range[] = [];
  for (
    let bin = kernel.nextThatReaches(least, 0, bins);
    bin <= bins;
    bin = kernel.nextThatReaches(least, bin + 1, bins)
  ) {
    // Rounding may put a time in the bin beside its own, and an instant may begin in the bin before. Hence the margins.
    const [from, to] = [earliest + (bin - 1.5) * width, earliest + (bin + 1.5) * width];
    const previous = ranges.at(-1);
    if (previous && from <= previous[1] + disorder / SCANS_A_SORT) previous[1] = to;
    else ranges.push([from, to]);
  }
  return { ranges, width };
}

function countInBins(
  counter: Counter,
  address: number,
  all: Float64Array,
  origin: number,
  width: number,
  bins: number,
): void {
  const { kernel, words } = counter;
  words.fill(0, address / 4, address / 4 + bins + 8);
  inPieces(counter, all, [0, all.length], (count) => kernel.count(address, count, origin, 1 / width, bins + 2));
  kernel.addUp(address, bins + 4);
}
