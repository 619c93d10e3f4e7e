import type { Distribution } from '../distribution.ts';
import { drawOfWord } from '../draws/draws.ts';

/** Writes a value for the draw of each of the first `count` words. */
export type Batch = (words: Int32Array, values: Float64Array, count: number) => void;

const batches = new WeakMap<Distribution['quantile'], (logs: Batch) => Batch>();

/** Gives a quantile function a faster way to many of its values. That must give the same bits. */
export function withBatch(quantile: Distribution['quantile'], make: (logs: Batch) => Batch): Distribution['quantile'] {
  batches.set(quantile, make);
  return quantile;
}

/** A function that works out many of a distribution's draws at once. It may use `logs`, which writes `log1p(-draw)`. */
export function batchOf(distribution: Distribution, logs: Batch): Batch {
  return (
    batches.get(distribution.quantile)?.(logs) ??
    ((words, quantiles, count) => {
      for (let at = 0; at < count; at++) quantiles[at] = distribution.quantile(drawOfWord(words[at]));
    })
  );
}

/** The distribution of a draw times a number above 0. */
export function scaled(distribution: Distribution, factor: number): Distribution {
  return {
    cdf: (value) => distribution.cdf(value / factor),
    quantile: withBatch(
      (probability) => factor * distribution.quantile(probability),
      (logs) => {
        const batch = batchOf(distribution, logs);
        return (words, quantiles, count) => {
          batch(words, quantiles, count);
          for (let at = 0; at < count; at++) quantiles[at] *= factor;
        };
      },
    ),
  };
}
