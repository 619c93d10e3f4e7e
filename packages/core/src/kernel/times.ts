// Passes over many times, in WebAssembly where there is that.
import { once } from '../collections/cached.ts';
import { END, ROOM, TIMES } from './bins-addresses.ts';
import { type BinsKernel, startBinsKernel } from './kernel.ts';

/** Fewer are not worth the way there and back. */
const LEAST_TIMES = 256;

/** Its memory holds nothing between calls. */
export interface Counter {
  readonly kernel: BinsKernel;
  readonly words: Int32Array;
  readonly times: Float64Array;
}

export const startedCounter: () => Counter | undefined = once(() => {
  const kernel = startBinsKernel(END);
  return (
    kernel && { kernel, words: new Int32Array(kernel.memory), times: new Float64Array(kernel.memory, TIMES, ROOM) }
  );
});

/** Some rows of a column of times. */
export type Rows = readonly [first: number, end: number];

/** Hands the kernel some rows, as many at once as it has room for. */
export function inPieces(
  { times }: Counter,
  all: Float64Array,
  [first, end]: Rows,
  work: (count: number) => void,
): void {
  for (let from = first; from < end; from += ROOM) {
    const some = all.subarray(from, Math.min(end, from + ROOM));
    times.set(some);
    work(some.length);
  }
}

const counterFor = ([first, end]: Rows): Counter | undefined =>
  end - first >= LEAST_TIMES ? startedCounter() : undefined;

/** The latest that is at most `last`, or −Infinity. */
export function latestBy(all: Float64Array, rows: Rows, last: number): number {
  const counter = counterFor(rows);
  let latest = -Infinity;
  if (counter)
    inPieces(counter, all, rows, (count) => {
      latest = Math.max(latest, counter.kernel.latestBy(count, last));
    });
  else for (let at = rows[0]; at < rows[1]; at++) if (all[at] > latest && all[at] <= last) latest = all[at];
  return latest;
}

/** The times of a range, and how many are earlier. */
export interface Gathered {
  readonly times: Float64Array;
  readonly earlier: number;
}

/** Only its start is ever touched, and the rest costs nothing. */
let gathered = new Float64Array(1024);

export function gather(all: Float64Array, rows: Rows, from: number, to: number): Gathered {
  const [first, end] = rows;
  if (gathered.length < end - first) gathered = new Float64Array(end - first);
  const counter = counterFor(rows);
  let [found, earlier] = [0, 0];
  if (counter)
    inPieces(counter, all, rows, (count) => {
      earlier += counter.kernel.countBefore(count, from);
      const kept = counter.kernel.keepWithin(count, from, to);
      if (kept > 0) gathered.set(counter.times.subarray(0, kept), found);
      found += kept;
    });
  else
    for (let at = first; at < end; at++) {
      if (all[at] < from) earlier++;
      else if (all[at] <= to) gathered[found++] = all[at];
    }
  return { times: gathered.slice(0, found), earlier };
}
