import { expect, it } from 'vitest';
import { runScenario } from '../index.ts';
import { countsIn } from './target.ts';

const { outbreak } = await runScenario({ network: { lattice: '40x40' }, disease: { recovery: 4 } });
const { infected, recovered } = outbreak.infections;
const columns = ['new:infected', 'infectious'].map((series) => ({ series, counts: [] }));
const target = { times: [0, 2, 7], since: [-2, 0, 6], columns, totals: [] };
const between = (from, to) => infected.filter((time) => time > from && time <= to).length;

it("counts new cases in each row's own stretch, and a state at its time", () => {
  const [cases, ill] = countsIn(outbreak, target, 3, { lead: 10, reporting: 1 }, { seed: 1 });
  expect([...cases]).toEqual([between(8, 10), between(10, 12), between(16, 17)]);
  expect([...ill]).toEqual(
    [10, 12, 17].map((time) => infected.filter((from, row) => from <= time && recovered[row] > time).length),
  );
  expect(countsIn(outbreak, target, 1, { lead: 2, reporting: 1 }, { seed: 1 })[0][0]).toBe(1 + between(0, 2));
});

it('reports each case by chance', () => {
  const [all, runs] = [between(16, 17), 2000];
  const seen = Array.from(
    { length: runs },
    (_, seed) => countsIn(outbreak, target, 3, { lead: 10, reporting: 0.3 }, { seed })[0][2],
  );
  const [mean, variance] = [0.3 * all, 0.21 * all];
  expect(Math.abs(seen.reduce((sum, count) => sum + count) / runs - mean)).toBeLessThan(4 * Math.sqrt(variance / runs));
  const spread = seen.reduce((sum, count) => sum + (count - mean) ** 2, 0) / runs;
  expect(Math.abs(spread / variance - 1)).toBeLessThan(4 * Math.sqrt(2 / runs));
});
