import { expect, it } from 'vitest';
import { chanceOf, changeInChance, meanWithInterval, spreadOf } from './statistics.ts';

it('interpolates percentiles as NumPy does', () => {
  expect(spreadOf([10, 1, 4, 2])).toEqual({
    mean: 4.25,
    median: 3,
    p5: expect.closeTo(1.15, 12),
    p95: expect.closeTo(9.1, 12),
  });
  expect(spreadOf([0.1, 0.1, 0.1])).toEqual({ mean: 0.1, median: 0.1, p5: 0.1, p95: 0.1 });
});

// From SciPy's binomtest(…).proportion_ci(method='wilson').
it.each([
  [0, 10, [0, 0.277533]],
  [3, 10, [0.107791, 0.603222]],
  [10, 10, [0.722467, 1]],
])('gives the Wilson interval of %i in %i', (successes, trials, interval) => {
  expect(chanceOf(successes, trials).interval).toEqual(interval.map((end) => expect.closeTo(end, 5)));
});

it.each([
  [[1, Infinity, Infinity], Infinity],
  [[1, 2, Infinity, Infinity], Infinity],
  [[1, 2, Infinity], 2],
])('finds the median of %j', (values, median) => {
  expect(spreadOf(values).median).toBe(median);
});

it.each([
  [0, 0.02],
  [0, 0.9],
  [0.05, 0.3],
  [0.4, 0.4],
])('covers the change in a chance that rises in %d of pairs and falls in %d, and stays within ±1', (rise, fall) => {
  const pairs = 20;
  const factorial = (count) => (count < 2 ? 1 : count * factorial(count - 1));
  const term = (chance, count) => chance ** count / factorial(count);
  let covered = 0;
  for (let up = 0; up <= pairs; up++)
    for (let down = 0; up + down <= pairs; down++) {
      const differences = new Float64Array(pairs).fill(1, 0, up).fill(-1, up, up + down);
      const [low, high] = changeInChance(differences).interval;
      expect(Math.max(-low, high)).toBeLessThanOrEqual(1);
      if (low <= rise - fall && rise - fall <= high)
        covered += factorial(pairs) * term(rise, up) * term(fall, down) * term(1 - rise - fall, pairs - up - down);
    }
  expect(covered).toBeGreaterThan(0.93);
});

it('gives a change in a chance the usual interval where pairs are many', () => {
  const differences = new Float64Array(10_000).fill(1, 0, 500).fill(-1, 500, 3000);
  expect(changeInChance(differences).interval).toEqual(
    meanWithInterval(differences).interval.map((end) => expect.closeTo(end, 3)),
  );
});

// For 1 and 2 degrees of freedom the quantile has a closed form. For many, it nears the normal's by (z³ + z) / 4ν.
it.each([
  [2, Math.tan(0.475 * Math.PI)],
  [3, 0.95 / Math.sqrt(2 * 0.975 * 0.025)],
  [11, 2.228138851986],
  [1e6 + 1, 1.959963984540054 + (1.959963984540054 ** 3 + 1.959963984540054) / 4e6],
])("takes the exact Student's t for %d values", (count, t) => {
  // The standard error of one value of `count` among zeros is 1.
  const { value, interval } = meanWithInterval(
    Array.from({ length: count }, (_, at) => (at === count - 1 ? count : 0)),
  );
  expect(interval[1] - value).toBeCloseTo(t, 8);
});
