import { type Distribution, type Draws, keyedDraws, type Luck, streamOf } from '@infection-percolation/distributions';
import { kernelWith } from '../kernel/kernel.ts';
import { Lattice } from '../network/lattice.ts';
import type { LatticeLayout, Run } from '../network/lattice-layout.ts';
import { checkBarrier } from '../network/network.ts';

/** A larger lattice waits for memory more than for the hash, and the kernel's draws would be a second copy. */
const MOST_IN_KERNEL = 2 ** 19;

/**
 * What `withBarriers` would give with a keyed draw for each contact. A sweep does this for every replicate, and through
 * callbacks it would cost more than the run.
 */
export function drawOnLattice(lattice: Lattice, distribution: Distribution, luck: Luck, purpose: string): Lattice {
  const { layout, people } = lattice;
  const barriers = new Float64Array(layout.sites.length * layout.stepCount);
  const ready = drawInKernel(layout, luck, purpose);
  // Only the plain way knows whose barrier is at fault, so it runs again to say so.
  if (!ready || !takeQuantiles(ready, distribution, barriers)) {
    const draws = keyedDraws(luck, purpose);
    layout.forEachRun((run) => {
      for (let step = 0; step < layout.stepCount; step++) drawRun(barriers, lattice, run, step, distribution, draws);
    });
  }
  return new Lattice(layout, barriers, people);
}

/** By slot, its draw, or −1 if it is no contact. They hold until the kernel is next used. */
function drawInKernel(layout: LatticeLayout, luck: Luck, purpose: string): Float64Array | undefined {
  const { nodeCount, stepCount, sites, cellShifts } = layout;
  if (layout.isBanded || nodeCount * stepCount > MOST_IN_KERNEL || !(sites instanceof Uint8Array)) return undefined;
  // The kernel goes on to the next multiple of four nodes.
  const drawsAt = cellShifts.byteLength;
  const sitesAt = drawsAt + 8 * stepCount * (nodeCount + 3);
  const kernel = kernelWith(sitesAt + nodeCount + 3);
  if (!kernel) return undefined;
  new Int32Array(kernel.memory).set(cellShifts);
  new Uint8Array(kernel.memory, sitesAt, nodeCount + 3).fill(0, nodeCount).set(sites);
  kernel.drawContacts(nodeCount, drawsAt, stepCount, sitesAt, ...streamOf(luck, purpose));
  return new Float64Array(kernel.memory, drawsAt, nodeCount * stepCount);
}

/** Gives whether all of them can be barriers. */
function takeQuantiles(draws: Float64Array, distribution: Distribution, barriers: Float64Array): boolean {
  // A module's distribution might use the kernel itself, so the draws leave its memory first.
  barriers.set(draws);
  for (let slot = 0; slot < barriers.length; slot++) {
    const barrier = barriers[slot] < 0 ? 0 : distribution.quantile(barriers[slot]);
    if (!(typeof barrier === 'number' && barrier >= 0)) return false;
    barriers[slot] = barrier;
  }
  return true;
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
