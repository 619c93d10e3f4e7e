import { exponential, uniform, wordOfArc } from '@infection-percolation/distributions/internal';
import { describe, expect, it } from 'vitest';
import { drawBarriers, generateNetwork, generators, lattice, simulate } from '../index.ts';
import { quickTally } from '../outbreak/shortcuts.ts';
import { currentKernel, restartKernel } from './kernel.ts';
import { fitsKernel, layoutOf, MOST_DRAWS } from './layout.ts';

it('has columns that do not overlap, within addresses of 32 bits', () => {
  const { columns, pages } = layoutOf({ nodes: 1001, arcs: 7, cells: 3 });
  const ends = columns.map(({ address, length, type }) => address + length * type.BYTES_PER_ELEMENT);
  expect(columns.filter(({ address }, at) => address - 4 < ends[at - 1])).toEqual([]);
  expect(ends.at(-1)).toBeLessThanOrEqual(pages * 2 ** 16);
  expect([fitsKernel({ arcs: 1e9 }), fitsKernel({ arcs: 2 ** 30 })]).toEqual([true, false]);
});

// Each of these stays within the memory, so WebAssembly itself would let it pass.
describe("the tests' build", () => {
  it('catches a vector that reaches beyond a column of a fixed length', () => {
    const kernel = currentKernel();
    kernel.hashRun(5, 1, MOST_DRAWS, 7, 9);
    expect(kernel.drawWords.at(-1)).toBe(wordOfArc(MOST_DRAWS + 4, MOST_DRAWS + 5, 7, 9));
    expect(() => kernel.hashRun(5, 1, MOST_DRAWS + 1, 7, 9)).toThrow(WebAssembly.RuntimeError);
  });

  it.each([-1, 10])('catches the node %i among 10', (node) => {
    const kernel = restartKernel({ nodes: 10 });
    kernel.nodeTimes[9] = 2.5;
    kernel.sourceNodes.set([9, node]);
    kernel.beginBatch(1, false);
    expect(kernel.sourceInfected[0]).toBe(2.5);
    expect(() => kernel.beginBatch(2, false)).toThrow(WebAssembly.RuntimeError);
  });
});

it('gives each of several live outbreaks whole, whichever has used or replaced the memory since', () => {
  const graph = (nodes) => generateNetwork(generators.create(`random:nodes=${nodes},degree=8`), { seed: nodes });
  const seir = { infectivity: 1, recovery: 6, latency: exponential() };
  const runs = [
    [graph(500), { infectivity: 1, recovery: 4 }],
    [lattice({ size: [30, 30] }), { infectivity: 1, recovery: 4 }],
    [graph(3000), seir],
    [graph(600), seir],
    [lattice({ size: [40, 30] }), seir],
    [lattice({ size: [30, 30] }), { infectivity: 2, recovery: 4 }],
    [lattice({ size: [30, 30] }), { infectivity: 3, recovery: 4 }],
  ].map(
    ([network, disease]) =>
      () =>
        simulate(drawBarriers(network, uniform(), { seed: 1 }), disease),
  );
  const partsOf = (outbreak) => [quickTally(outbreak), outbreak.infectedAt, { ...outbreak.infections }];
  const alone = runs.map((run) => partsOf(run()));
  expect(Math.min(...alone.map(([{ people }]) => people))).toBeGreaterThan(400);
  expect(runs.map((run) => run()).map(partsOf)).toEqual(alone);
  expect(
    runs
      .map((run) => run())
      .toReversed()
      .map(partsOf),
  ).toEqual(alone.toReversed());
});
