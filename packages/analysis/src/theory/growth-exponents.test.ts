import { drawBarriers, lattice, simulate } from '@infection-percolation/core';
import { constant, uniform } from '@infection-percolation/distributions';
import { expect, it } from 'vitest';
import { chain, outbreakOn } from '../testing/networks.ts';
import { growthExponents } from './growth-exponents.ts';

const run = (size, options, distribution = uniform()) =>
  simulate(drawBarriers(lattice({ size }), distribution, { seed: 1 }), { infectivity: 2, ...options });

it('finds the diamond 2τ², and then its rim, where no barrier slows the front', () => {
  const { early, late } = growthExponents(run([301, 301], { recovery: 30 }, constant({ value: 0 })));
  expect(early).toMatchObject({ exponent: expect.closeTo(2, 1), window: [3, 30], delay: 0 });
  expect(late).toMatchObject({ exponent: expect.closeTo(1, 2), window: [60, 150], delay: 15 });
  expect((late.prefactor * 301 ** 2) / (4 * 30)).toBeCloseTo(1, 1);
});

it.for([
  { size: [300, 300], recovery: 30 },
  { size: [81, 81, 81], recovery: 10 },
])('finds d and then d − 1 with %j', async ({ size, recovery }, { annotate }) => {
  const { early, late } = growthExponents(run(size, { recovery }));
  await annotate(`early ${early.exponent.toFixed(2)}, late ${late.exponent.toFixed(2)}`);
  expect([early, late].map(({ exponent }) => Math.round(exponent))).toEqual([size.length, size.length - 1]);
});

it('gives no fit where its window is too short', () => {
  expect(growthExponents(run([100, 100], { recovery: 4 })).early).toBeUndefined();
  expect(growthExponents(run([100, 100], { recovery: 30 })).late).toBeUndefined();
  expect(growthExponents(run([100, 100], {})).late).toBeUndefined();
  expect(growthExponents(run([100, 100], { until: 6 })).early).toBeUndefined();
  expect(growthExponents(run([100, 100], { infectivity: 0 }))).toEqual({ early: undefined, late: undefined });
});

it('fits the first half of the cases on any other network', () => {
  const { early } = growthExponents(outbreakOn(chain(...new Array(399).fill(0))));
  expect(early).toMatchObject({ exponent: expect.closeTo(1, 1), window: [19, 200] });
});
