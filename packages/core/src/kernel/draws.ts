// Work on many draws at once, in WebAssembly where there is that.
import { type Batch, drawOfWord, log1p, type streamOf, wordOfArc } from '@infection-percolation/distributions';
import { once } from '../collections/cached.ts';
import { END, LOGS, ONES, ROOM, WORDS } from './draws-addresses.ts';
import { startDrawsKernel } from './kernel.ts';

/** Fewer are not worth the way there and back. */
const LEAST_BATCH = 8;
const LANES = 4;

const started = once(() => {
  const kernel = startDrawsKernel(END);
  return (
    kernel && {
      kernel,
      ones: new Int32Array(kernel.memory, ONES, ROOM),
      words: new Int32Array(kernel.memory, WORDS, ROOM),
      logs: new Float64Array(kernel.memory, LOGS, ROOM),
    }
  );
});

const startedFor = (count: number): ReturnType<typeof started> =>
  count >= LEAST_BATCH && count <= ROOM ? started() : undefined;

/** Writes `wordOfArc` for each pair of keys. */
export function hashArcs(ones: Int32Array, others: Int32Array, words: Int32Array, inner: number, outer: number): void {
  const count = ones.length;
  const own = startedFor(count);
  if (!own) {
    for (let at = 0; at < count; at++) words[at] = wordOfArc(ones[at], others[at], inner, outer);
    return;
  }
  own.ones.set(ones);
  own.words.set(others);
  own.kernel.hashArcs(count, inner, outer);
  words.set(own.words.subarray(0, count));
}

/** Writes `wordOfArc` for each key from `first` on, and the key that is `gap` higher. */
export function hashRun(
  first: number,
  gap: number,
  count: number,
  words: Int32Array,
  inner: number,
  outer: number,
): void {
  const own = startedFor(count);
  if (!own) {
    for (let at = 0; at < count; at++) words[at] = wordOfArc(first + at, first + at + gap, inner, outer);
    return;
  }
  own.kernel.countFrom(ONES, first, count);
  own.kernel.countFrom(WORDS, first + gap, count);
  own.kernel.hashArcs(count, inner, outer);
  words.set(own.words.subarray(0, count));
}

/** Writes `log1p(-draw)`. */
export const logsOfWords: Batch = (words, logs, count) => {
  const own = startedFor(count);
  if (own) {
    own.words.set(words.subarray(0, count));
    const hasGaps = own.kernel.takeLogs(count);
    logs.set(own.logs.subarray(0, count));
    if (!hasGaps) return;
  }
  for (let at = 0; at < count; at++) if (!own || Number.isNaN(logs[at])) logs[at] = log1p(-drawOfWord(words[at]));
};

/**
 * Visits at least those nodes whose word for `forOne` is low enough, in order. `visit` gives the highest word that is still
 * wanted, as an unsigned number. Without `keys`, a node is its own key.
 */
export function visitLowWords(
  nodeCount: number,
  keys: Uint32Array | undefined,
  [inner, outer]: ReturnType<typeof streamOf>,
  visit: (node: number) => number,
): void {
  const own = nodeCount > ROOM / 16 ? started() : undefined;
  let mostWord = 2 ** 32 - 1;
  for (let first = 0; first < nodeCount; first += ROOM) {
    const count = Math.min(ROOM, nodeCount - first);
    if (keys) own?.words.set(keys.subarray(first, first + count));
    else own?.kernel.countFrom(WORDS, first, count);
    for (let at = 0; at < count; ) {
      at = own ? own.kernel.findLowWords(at, count, inner, outer, mostWord) : at;
      for (const end = Math.min(count, at + LANES); at < end; at++) mostWord = visit(first + at);
    }
  }
}
