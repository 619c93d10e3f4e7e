import type { Transmission } from '../../disease/transmission.ts';
import type { Graph } from '../../network/graph.ts';
import { Lattice } from '../../network/lattice.ts';
import type { Engine } from '../engine.ts';
import { EventQueue } from '../event-queue.ts';
import { batchBarriers, batchStarts, batchTargets, type Scan, type Search } from './batch.ts';
import { graphScan } from './graph-scan.ts';
import { latticeScan } from './lattice-scan.ts';

/** Infections due within this many windows wait in a plain list, which every window reads through. */
const WINDOWS_AHEAD = 12;

/** Picks one of two numbers by index, since V8 compiles `Math.min` to a branch. */
const either = new Float64Array(2);

/**
 * The tuned path. No transmission is faster than τ0, so everyone due within τ0 of the earliest pending infection is
 * final at once, in any order, and nothing needs sorting. A window ends at the rounded sum `start + τ0`; rounding is
 * monotone, so no sum with a later start or a longer delay can fall short of it.
 */
export const windowEngine: Engine = (network, transmission, indexCases, until) => {
  if (!(network instanceof Lattice)) {
    const search = new WindowSearch(network.nodeCount, transmission, indexCases);
    return search.run(graphScan(network as Graph, search), until);
  }
  const { layout } = network;
  const search = new WindowSearch(
    layout.sites.length,
    transmission,
    indexCases.map((node) => layout.cellOf(node)),
  );
  return layout.byNode(search.run(latticeScan(network, search), until));
};

class WindowSearch implements Search {
  readonly infectedAt: Float64Array;
  readonly cutOff: number;
  readonly leastDelay: number;
  readonly #transmission: Transmission;
  /** Every unsettled node that is due by the horizon, once. */
  #near: Int32Array;
  #nearCount: number;
  /** The nodes due after the horizon. An entry goes out of date when a faster route is found. */
  readonly #far = new EventQueue();
  #horizon = 0;

  constructor(nodeCount: number, transmission: Transmission, indexCases: readonly number[]) {
    this.infectedAt = new Float64Array(nodeCount).fill(Infinity);
    this.cutOff = transmission.cutOff;
    this.leastDelay = transmission.leastDelay;
    this.#transmission = transmission;
    this.#near = Int32Array.from(indexCases);
    this.#nearCount = indexCases.length;
    for (const node of indexCases) this.infectedAt[node] = 0;
  }

  run(scan: Scan, until: number): Float64Array {
    let window = new Int32Array(0);
    // `start` is never after the earliest pending infection: the last window's end will do, unless it was empty.
    for (let start = 0; start <= until && start < Infinity; ) {
      const end = start + this.leastDelay;
      this.#advanceHorizon(start + WINDOWS_AHEAD * this.leastDelay);
      if (window.length < this.#nearCount) window = new Int32Array(this.#near.length);
      const count = moveDue(this.#near, this.#nearCount, window, this.infectedAt, end);
      this.#nearCount -= count;
      scan(window, count);
      start = count > 0 ? end : this.#earliestPending();
    }
    return this.infectedAt;
  }

  take(count: number): void {
    this.#transmission.arrivals(batchStarts, batchBarriers, count);
    this.#makeRoom(count);
    const { infectedAt } = this;
    const near = this.#near;
    const horizon = this.#horizon;
    let nearCount = this.#nearCount;
    for (let at = 0; at < count; at++) {
      const target = batchTargets[at];
      const time = batchStarts[at];
      const before = infectedAt[target];
      either[0] = before;
      either[1] = time;
      infectedAt[target] = either[+(time < before)];
      near[nearCount] = target;
      if (time <= horizon) nearCount += +(before > horizon);
      else if (time < before) this.#far.push(time, target);
    }
    this.#nearCount = nearCount;
  }

  #earliestPending(): number {
    let earliest = this.#far.nextTime;
    for (let at = 0; at < this.#nearCount; at++) earliest = Math.min(earliest, this.infectedAt[this.#near[at]]);
    return earliest;
  }

  #advanceHorizon(horizon: number): void {
    const far = this.#far;
    this.#horizon = Math.min(horizon, Number.MAX_VALUE);
    for (let time = far.nextTime; time <= this.#horizon; time = far.nextTime) {
      const node = far.pop();
      this.#makeRoom(1);
      if (this.infectedAt[node] === time) this.#near[this.#nearCount++] = node;
    }
  }

  #makeRoom(extra: number): void {
    if (this.#nearCount + extra <= this.#near.length) return;
    const near = new Int32Array(4 * (this.#nearCount + extra));
    near.set(this.#near);
    this.#near = near;
  }
}

/** Moves the nodes that are due by `end` from `near` to `window`, and gives their number. */
function moveDue(
  near: Int32Array,
  nearCount: number,
  window: Int32Array,
  infectedAt: Float64Array,
  end: number,
): number {
  let count = 0;
  for (let at = 0; at < nearCount; at++) {
    const node = near[at];
    window[count] = node;
    near[at - count] = node;
    count += +(infectedAt[node] <= end);
  }
  return count;
}
