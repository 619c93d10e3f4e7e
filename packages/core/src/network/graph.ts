import { checkBarrier, Network } from './network.ts';
import type { People } from './people.ts';

/** Compressed rows: the contacts of a node lead to `targets[offsets[node]..offsets[node + 1])`, in rising order. */
export interface Adjacency {
  readonly directed: boolean;
  readonly offsets: Int32Array;
  /** An undirected contact stands twice, once in the row of each end. */
  readonly targets: Int32Array;
}

/** A network that stores its contacts. Barriers lie beside the targets, slot for slot. */
export class Graph extends Network {
  readonly edgeCount: number;
  readonly directed: boolean;
  readonly adjacency: Adjacency;

  constructor(people: People, adjacency: Adjacency, barriers?: Float64Array) {
    super(people, barriers);
    this.adjacency = adjacency;
    this.directed = adjacency.directed;
    this.edgeCount = adjacency.targets.length / (adjacency.directed ? 1 : 2);
  }

  forEachContact(node: number, visit: (neighbour: number, barrier: number) => void): void {
    const { offsets, targets } = this.adjacency;
    const { barriers, hasBarriers } = this;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      visit(targets[slot], hasBarriers ? barriers[slot] : Number.NaN);
    }
  }

  override barrierOf(source: number, target: number): number | undefined {
    const { offsets, targets } = this.adjacency;
    for (let low = offsets[source], end = offsets[source + 1]; low < end; ) {
      const slot = (low + end) >>> 1;
      if (targets[slot] === target) return this.hasBarriers ? this.barriers[slot] : Number.NaN;
      if (targets[slot] < target) low = slot + 1;
      else end = slot;
    }
    return undefined;
  }

  /** @internal */
  withPeople(people: People): this {
    return new Graph(people, this.adjacency, this.barriers) as this;
  }

  /** @internal */
  asArcs(): Network {
    return new Graph(this.people, { ...this.adjacency, directed: true });
  }

  withBarriers(barrierOf: (source: number, target: number) => number): this {
    const { offsets, targets, directed } = this.adjacency;
    const barriers = new Float64Array(targets.length);
    for (let node = 0; node < this.nodeCount; node++) {
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const other = targets[slot];
        const barrier = directed ? barrierOf(node, other) : barrierOf(Math.min(node, other), Math.max(node, other));
        barriers[slot] = checkBarrier(barrier, this.people, node, other);
      }
    }
    return new Graph(this.people, this.adjacency, barriers) as this;
  }
}
