import type { Lattice } from '../../network/lattice.ts';
import { BATCH_SIZE, batchBarriers, batchStarts, batchTargets, type Scan, type Search } from './batch.ts';

const TILE_BITS = 8;
const VALUES_A_LINE = 8;
const sink = new Float64Array(1);

/** Its search runs over the layout's cells, not over nodes. */
export function latticeScan(lattice: Lattice, search: Search): Scan {
  const stride = Math.ceil(BATCH_SIZE / (2 * lattice.layout.stepCount));
  const fetched = new Uint8Array((lattice.layout.sites.length >> TILE_BITS) + 1);
  return (cells, count) => {
    fetchTiles(lattice, search, cells, count, fetched);
    for (let from = 0; from < count; from += stride) {
      search.take(gather(lattice, search, cells, from, Math.min(count, from + stride)));
    }
  };
}

/** Brings each tile into the cache when the front first reaches it, as the kernel does and for the same reason. */
function fetchTiles(lattice: Lattice, search: Search, cells: Int32Array, count: number, fetched: Uint8Array): void {
  const size = 1 << TILE_BITS;
  const { stepCount } = lattice.layout;
  for (let at = 0; at < count; at++) {
    const tile = cells[at] >> TILE_BITS;
    if (fetched[tile] !== 0) continue;
    fetched[tile] = 1;
    sink[0] = readLines(search.infectedAt, tile, size) + readLines(lattice.barriers, tile, size * stepCount);
  }
}

function readLines(values: Float64Array, tile: number, size: number): number {
  let sum = 0;
  for (let at = tile * size, end = Math.min(at + size, values.length); at < end; at += VALUES_A_LINE) sum += values[at];
  return sum;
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
