import { expect, it } from 'vitest';
import { outbreakOn } from '../testing/networks.ts';
import { histogram } from './histogram.ts';
import { generationIntervals, reproductionOverTime, secondaryCases } from './transmission-tree.ts';

// Nodes 1 and 2 are infected at 1, node 3 at 3 and node 4 at 4.
const tree = [
  [0, 1, 0],
  [0, 2, 0],
  [1, 3, 0.5],
  [3, 4, 0],
];

it("gives the mean number of secondary cases by the infector's time of infection", () => {
  const steps = reproductionOverTime(outbreakOn(tree, { recovery: 3 }));
  expect(steps.map(Object.values)).toEqual([
    [0, 1, 2, false],
    [1, 2, 0.5, false],
    [3, 1, 1, false],
    [4, 1, 0, false],
  ]);
});

it('flags the steps that `until` cuts short', () => {
  const steps = reproductionOverTime(outbreakOn(tree, { recovery: 2.5, until: 3.5 }), { step: 2 });
  expect(steps.map(Object.values)).toEqual([
    [0, 3, 1, false],
    [2, 1, 0, true],
  ]);
});

it('gives the generation intervals and the distribution of secondary cases', () => {
  const outbreak = outbreakOn(tree, { recovery: 3 });
  expect([...generationIntervals(outbreak)]).toEqual([1, 1, 2, 1]);
  expect(secondaryCases(outbreak)).toEqual([2, 2, 1]);
});

it('bins values by a round width that a straggler does not stretch', () => {
  const values = [...new Array(50).fill(0.3 - 1e-16), ...new Array(50).fill(4.05), 1e6];
  expect(histogram(values).map(Object.values)).toEqual([
    [0.3, 0.4, 50],
    [4, 4.1, 50],
    [1e6, 1000000.1, 1],
  ]);
  expect(histogram([])).toEqual([]);
});
