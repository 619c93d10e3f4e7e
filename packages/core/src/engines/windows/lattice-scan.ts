import type { Lattice } from '../../network/lattice.ts';
import { BATCH_SIZE, batchBarriers, batchStarts, batchTargets, type Scan, type Search } from './batch.ts';

/** Its search runs over the layout's cells, not over nodes. */
export function latticeScan(lattice: Lattice, search: Search): Scan {
  const stride = Math.ceil(BATCH_SIZE / (2 * lattice.layout.stepCount));
  return (cells, count) => {
    for (let from = 0; from < count; from += stride) {
      search.take(gather(lattice, search, cells, from, Math.min(count, from + stride)));
    }
  };
}

function gather(lattice: Lattice, search: Search, cells: Int32Array, from: number, to: number): number {
  const { barriers } = lattice;
  const { stepCount, sites, cellShifts } = lattice.layout;
  const { infectedAt } = search;
  const cutOff = search.cutOff;
  const leastDelay = search.leastDelay;
  let count = 0;
  for (let at = from; at < to; at++) {
    const cell = cells[at];
    const start = infectedAt[cell];
    const soonest = start + leastDelay;
    for (let step = 0, shift = 2 * stepCount * sites[cell]; step < stepCount; step++, shift += 2) {
      const ahead = cell + cellShifts[shift];
      const behind = cell + cellShifts[shift + 1];
      const forward = barriers[cell * stepCount + step];
      const backward = barriers[behind * stepCount + step];
      const wantsAhead = +(forward < cutOff) & +(infectedAt[ahead] > soonest);
      const wantsBehind = +(backward < cutOff) & +(infectedAt[behind] > soonest);
      batchTargets[count] = ahead;
      batchBarriers[count] = forward;
      batchStarts[count] = start;
      count += wantsAhead;
      batchTargets[count] = behind;
      batchBarriers[count] = backward;
      batchStarts[count] = start;
      count += wantsBehind;
    }
  }
  return count;
}
