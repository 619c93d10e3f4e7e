import { drawBarriers, lattice, simulate } from '@infection-percolation/core';
import { uniform } from '@infection-percolation/distributions';
import { expect, it } from 'vitest';
import { chain, outbreakOn } from '../testing/networks.ts';
import { curve } from './curve.ts';

it('counts everyone in one state, at even, round steps, to the end', () => {
  const town = drawBarriers(lattice({ size: [30, 30] }), uniform(), { seed: 1 });
  const outbreak = simulate(town, { infectivity: 1, recovery: 4 });
  const { time, susceptible, exposed, infectious, recovered } = curve(outbreak);
  expect([...time]).toEqual([...time.keys()].map((row) => row / 5));
  for (const [row, now] of time.entries()) {
    const count = (holds) => outbreak.infectedAt.filter(holds).length;
    const expected = [
      count((at) => at > now),
      0,
      count((at) => at <= now && now < at + 4),
      count((at) => at + 4 <= now),
    ];
    expect([susceptible[row], exposed[row], infectious[row], recovered[row]]).toEqual(expected);
  }
  expect([infectious.at(-2) > 0, infectious.at(-1)]).toEqual([true, 0]);
});

it('keeps the rise visible when a straggler comes very late', () => {
  const { time, infectious } = curve(outbreakOn(chain(...new Array(50).fill(0), 1 - 1e-9)));
  expect(time.length).toBeLessThanOrEqual(4001);
  expect(new Set(infectious).size).toBe(52);
  expect(infectious.at(-1)).toBe(52);
});

it('stops at `until`', () => {
  const { time, infectious } = curve(outbreakOn(chain(0, 0, 0, 0), { recovery: 9, until: 2.345 }));
  expect([time.at(-1), infectious.at(-1)]).toEqual([2.345, 3]);
});

it('has one row where nothing ever happens', () => {
  expect([...curve(outbreakOn(chain(1))).infectious]).toEqual([1]);
});

it('counts an event at the very time asked for', () => {
  const outbreak = outbreakOn(chain(0, 0, 0), { transmissionTime: 0.1 });
  expect([...curve(outbreak, { times: [-1, 0.3, Infinity] }).infectious]).toEqual([0, 4, 4]);
  expect(() => curve(outbreak, { times: [2, 1] })).toThrow('never fall');
});
