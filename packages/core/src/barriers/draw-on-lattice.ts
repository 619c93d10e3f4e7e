import type { Distribution, Draws } from '@infection-percolation/distributions';
import { Lattice } from '../network/lattice.ts';
import type { Run } from '../network/lattice-layout.ts';
import { checkBarrier } from '../network/network.ts';

/**
 * What `withBarriers` would give with a keyed draw for each contact. A sweep does this for every replicate, so it has
 * a loop of its own, into which V8 inlines the hash and the quantile; through callbacks it costs more than the run.
 */
export function drawOnLattice(lattice: Lattice, distribution: Distribution, draws: Draws): Lattice {
  const { layout, people } = lattice;
  const barriers = new Float64Array(layout.sites.length * layout.stepCount);
  layout.forEachRun((run) => {
    for (let step = 0; step < layout.stepCount; step++) drawRun(barriers, lattice, run, step, distribution, draws);
  });
  return new Lattice(layout, barriers, people);
}

function drawRun(
  barriers: Float64Array,
  { layout, people }: Lattice,
  { node: first, length, cell: firstCell, stride }: Run,
  step: number,
  distribution: Distribution,
  draws: Draws,
): void {
  const { stepCount, sites, nodeShifts } = layout;
  for (let node = first, cell = firstCell; node < first + length; node++, cell += stride) {
    const shift = nodeShifts[2 * (stepCount * sites[cell] + step)];
    if (shift === 0) continue;
    // On a lattice a node's number is its id, and so its key.
    const lower = shift > 0 ? node : node + shift;
    const higher = shift > 0 ? node + shift : node;
    const barrier = distribution.quantile(draws.forArc(lower, higher));
    barriers[cell * stepCount + step] = checkBarrier(barrier, people, lower, higher);
  }
}
