import { expect, it } from 'vitest';
import { drawOfWord, wordOfArc } from '../draws/draws.ts';
import { exponential } from '../families/exponential.ts';
import { gamma } from '../families/gamma.ts';
import { log1p } from '../math/log.ts';
import { batchOf, scaled } from './batches.ts';

const words = Int32Array.from({ length: 2000 }, (_, at) => wordOfArc(at, at, 1, 2));
const logs = (own, values) => values.set(Array.from(own, (word) => log1p(-drawOfWord(word))));

it.each([
  ['exponential', exponential({ mean: 0.3 })],
  ['scaled', scaled(exponential(), 7.1)],
  ['gamma', gamma({ shape: 2 })],
])('gives the bits of the quantile function, for a batch of %s draws', (_, distribution) => {
  const quantiles = new Float64Array(words.length);
  batchOf(distribution, logs)(words, quantiles, words.length);
  expect(words.filter((word, at) => quantiles[at] !== distribution.quantile(drawOfWord(word)))).toHaveLength(0);
});
