import { checkScenario } from '@infection-percolation/io';
import { expect, it } from 'vitest';
import { checkFitsInMemory, checkTableFits, isLean } from './memory.ts';

const fits = (side, options) => () => checkFitsInMemory({ size: [side, side] }, options);

it('refuses a lattice that would not fit in memory, and names one that would', () => {
  expect(fits(10_000, { available: 1e9 })).toThrow(/needs about 6.6 GB of memory, and 1 GB is free. Try 3692x3692/);
  expect(fits(3692, { available: 1e9 })).not.toThrow();
});

it('asks for less where only a summary is made', () => {
  expect(fits(10_000, { lean: true, available: 3e9 })).not.toThrow();
  expect(fits(10_000, { lean: true, available: 1e9 })).toThrow(/about 2.7 GB.*Try 5773x5773/);
  expect(fits(5773, { lean: true, available: 1e9 })).not.toThrow();
  expect(() => checkTableFits(1e8, 1e9)).toThrow('Leave out --out');
});

it.each([
  [{}, true],
  [{ disease: { latency: 1 } }, false],
  [{ disease: { r0: 2 } }, false],
  [{ disease: { immunity: 5 }, until: 9 }, false],
  [{ theory: true }, false],
])('knows whether the times are enough for %j', (scenario, expected) => {
  expect(isLean(checkScenario(scenario))).toBe(expected);
});
