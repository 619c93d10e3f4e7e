import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drawBarriers, fromEdges, lattice, type Network, simulate } from '@infection-percolation/core';
import { keyedDraws, uniform } from '@infection-percolation/distributions';
import { compileBoost, startBoost } from './boost.ts';
import { formatTime, meanTime, takeTurns } from './timing.ts';

const disease = { infectivity: 1, recovery: 4 };
const luck = { seed: 1 };

const networks: readonly { name: string; runs: number; build: () => Network }[] = [
  { name: 'lattice 100 × 100', runs: 200, build: () => lattice({ size: [100, 100] }) },
  { name: 'lattice 1000 × 1000', runs: 2, build: () => lattice({ size: [1000, 1000] }) },
  { name: 'random graph, 10⁶ people, degree 10', runs: 1, build: () => randomGraph(1e6, 10) },
];

/** `simulate` beside Boost Graph's Dijkstra, from a built network to the times of infection. */
export async function singleRuns(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'infperc-bench-'));
  try {
    const program = compileBoost(folder);
    for (const { name, runs, build } of networks) {
      const network = drawBarriers(build(), uniform(), luck);
      const run = (engine: 'auto' | 'heap') => simulate(network, { ...disease, engine });
      const boost = startBoost(program, { network, ...disease, indexCase: run('auto').indexCases[0] });
      const [peer, auto, heap] = await takeTurns(7, [
        () => boost.meanTime(runs),
        () => meanTime(runs, () => run('auto')),
        () => meanTime(runs, () => run('heap')),
      ]);
      const expected = await boost.finish();
      const [infected] = (['auto', 'heap'] as const).map((engine) => countAgreed(run(engine).infectedAt, expected));
      console.log(`${name}: ${infected.toLocaleString('en')} infected, and all times agree`);
      console.log(`  Boost  ${formatTime(peer)}`);
      console.log(`  auto   ${formatTime(auto)}, ${(peer / auto).toFixed(2)} times as fast`);
      console.log(`  heap   ${formatTime(heap)}, ${(peer / heap).toFixed(2)} times as fast`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function randomGraph(nodeCount: number, meanDegree: number): Network {
  const [sources, targets] = ['sources', 'targets'].map((purpose) => {
    const draws = keyedDraws(luck, purpose);
    return Int32Array.from({ length: (nodeCount * meanDegree) / 2 }, (_, edge) => draws.forOne(edge) * nodeCount);
  });
  return fromEdges({ nodeCount, sources, targets });
}

/** The number infected. Throws if the two answers differ for anyone. */
function countAgreed(found: Float64Array, expected: Float64Array): number {
  const node = found.findIndex((time, at) => !(time === expected[at] || Math.abs(time - expected[at]) <= 1e-9));
  if (node >= 0) throw new Error(`Node ${node} is infected at ${found[node]}, but Boost says ${expected[node]}.`);
  return found.filter(Number.isFinite).length;
}
