import { expect, it } from 'vitest';
import { thresholdScenario } from '../index.ts';

const thresholdOf = (generate, threshold) =>
  thresholdScenario({ network: { generate }, disease: { recovery: Infinity }, threshold }, { threads: 1 });

// The square lattice has 1/2 (Kesten, 1980), and a random graph one over its mean excess degree.
it.each([
  ['shortcuts:share=0', [12, 24, 48], 1 / 2],
  ['random:degree=4', [200, 600, 1800], 1 / 4],
  ['configuration:degrees=3', [200, 600, 1800], 1 / 2],
])('scales %s over sizes', async (generate, sizes, truth) => {
  const { summary } = await thresholdOf(generate, { sizes, replicates: 300 });
  const [low, high] = summary.interval;
  expect(summary.method).toBe('finite-size scaling');
  expect([low < truth, truth < high, high - low < 0.1]).toEqual([true, true, true]);
});

it('takes sizes of its own, and writes them down', async () => {
  const { scenario } = await thresholdOf('shortcuts:side=10,share=0', { replicates: 5 });
  expect(scenario.threshold.sizes).toEqual([32, 64, 128, 256]);
});

it.each([
  ['its own size alone', 'random:nodes=200', [200]],
  ['hubs without bound', 'scale-free:nodes=200'],
  ['too few contacts to percolate', 'random:nodes=20,degree=0.8'],
  ['too many contacts to scale', 'random:nodes=300,degree=200'],
  ['blocks of given sizes', 'blocks:sizes=50/80'],
])('gives the threshold of the finite network, with %s', async (_, generate, sizes) => {
  expect((await thresholdOf(generate, { sizes, replicates: 5 })).summary.method).toBe('peak of cluster size');
});

it.each([
  ['random:nodes=200', [300], 'at least three sizes'],
  ['blocks:sizes=50/80', [100, 200, 400], 'Leave them out'],
])('refuses %s at the sizes %j', async (generate, sizes, message) => {
  await expect(thresholdOf(generate, { sizes })).rejects.toThrow(message);
});
