import { type LatticeShape, SHAPES } from './lattice-shapes.ts';

/** Lattices with more people than this outgrow the caches, and are stored in bands. */
const BANDED_FROM = 100_000;
const BAND_HEIGHT = 16;
/** The cells of a patch with this many nodes fit in the nearest cache, with their barriers. */
const PATCH_NODES = 1024;

/** Nodes in a row. Their cells are `stride` apart. */
export interface Run {
  readonly node: number;
  readonly length: number;
  readonly cell: number;
  readonly stride: number;
}

/**
 * How a lattice lies in memory, and how it finds neighbours without storing them.
 *
 * Each node has a *cell*, by which its barriers are stored. Row after row, a front would touch a new page of memory in
 * every row. So a large lattice is cut across its last axis into bands, each stored column after column, and a page holds
 * a compact patch. The last band is padded with cells that are nobody.
 *
 * A node's surroundings depend only on whether it is first, inside or last on each axis and in its band, and on
 * where it is in the shape's period. All nodes of
 * one such *site* reach their neighbours by the same shifts.
 */
export class LatticeLayout {
  readonly shape: LatticeShape;
  readonly size: readonly number[];
  readonly periodic: readonly boolean[];
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The number of directions in which a node can step forward. */
  readonly stepCount: number;
  /** Each cell's site. */
  readonly sites: Uint8Array | Uint32Array;
  /**
   * Neighbour minus node, at `2 · (site · stepCount + step)` forward and the next place backward. Where there is no
   * neighbour it is 0, which leads to the node itself and so needs no special case in the engine.
   */
  readonly nodeShifts: Int32Array;
  /** The same from cell to cell. */
  readonly cellShifts: Int32Array;
  readonly #bandHeight: number;
  /** The number of nodes that share a coordinate on the last axis. */
  readonly #rowLength: number;

  constructor(shape: LatticeShape, size: readonly number[], periodic: readonly boolean[]) {
    const height = size[size.length - 1];
    const { period, hasStep = () => true } = SHAPES[shape];
    const steps = SHAPES[shape].steps(size.length);
    this.shape = shape;
    this.size = size;
    this.periodic = periodic;
    this.nodeCount = size.reduce((count, side) => count * side);
    this.stepCount = steps.length;
    this.#rowLength = this.nodeCount / height;
    this.#bandHeight =
      this.nodeCount > BANDED_FROM && height > 4 * BAND_HEIGHT && this.#rowLength > BAND_HEIGHT ? BAND_HEIGHT : 1;

    const axes = size.map((side, axis) => placesOn(side, period, axis === size.length - 1 ? this.#bandHeight : 1));
    const siteCount = axes.reduce((count, { examples }) => count * examples.length, 1);
    const cellCount = Math.ceil(height / this.#bandHeight) * this.#bandHeight * this.#rowLength;
    this.sites = siteCount <= 256 ? new Uint8Array(cellCount) : new Uint32Array(cellCount);
    this.#assignSites(axes);

    this.nodeShifts = new Int32Array(2 * siteCount * steps.length);
    this.cellShifts = new Int32Array(this.nodeShifts.length);
    let ends = 0;
    for (let site = 0, at = 0; site < siteCount; site++) {
      const { here, population } = exampleOf(site, axes);
      const node = this.nodeAt(here);
      for (const [index, step] of steps.entries()) {
        for (const sign of [1, -1]) {
          const there = this.#move(here, step, sign);
          const neighbour = there && hasStep(sign > 0 ? here : there, index) ? this.nodeAt(there) : node;
          if (neighbour !== node) ends += population;
          this.nodeShifts[at] = neighbour - node;
          this.cellShifts[at++] = this.cellOf(neighbour) - this.cellOf(node);
        }
      }
    }
    this.edgeCount = ends / 2;
  }

  /** If it is not, each node is its own cell. */
  get isBanded(): boolean {
    return this.#bandHeight > 1;
  }

  /** The node at some coordinates. The first axis varies fastest. */
  nodeAt(coordinates: readonly number[]): number {
    return coordinates.reduceRight((node, coordinate, axis) => node * this.size[axis] + coordinate, 0);
  }

  cellOf(node: number): number {
    if (this.#bandHeight === 1) return node;
    const row = (node / this.#rowLength) | 0;
    const depth = row % BAND_HEIGHT;
    return (row - depth) * this.#rowLength + (node - row * this.#rowLength) * BAND_HEIGHT + depth;
  }

  /** Visits every node once, a patch of memory at a time. In the order of nodes, a wide band would outgrow the caches. */
  forEachRun(visit: (run: Run) => void): void {
    const stride = this.#bandHeight;
    const rowLength = stride === 1 ? this.nodeCount : this.#rowLength;
    const width = PATCH_NODES / stride;
    for (let band = 0; band < this.nodeCount; band += stride * rowLength) {
      const bandEnd = Math.min(this.nodeCount, band + stride * rowLength);
      for (let column = 0; column < rowLength; column += width) {
        const length = Math.min(width, rowLength - column);
        for (let node = band + column; node < bandEnd; node += rowLength)
          visit({ node, length, cell: this.cellOf(node), stride });
      }
    }
  }

  /** Rearranges values by cell into values by node, in place. */
  byNode(values: Float64Array): Float64Array {
    if (this.#bandHeight === 1) return values;
    const rowLength = this.#rowLength;
    const band = new Float64Array(BAND_HEIGHT * rowLength);
    for (let start = 0; start < values.length; start += band.length) {
      band.set(values.subarray(start, start + band.length));
      for (let depth = 0, node = start; depth < BAND_HEIGHT; depth++) {
        for (let cell = depth; cell < band.length; cell += BAND_HEIGHT) values[node++] = band[cell];
      }
    }
    return values.subarray(0, this.nodeCount);
  }

  #move(here: readonly number[], step: readonly number[], sign: number): number[] | undefined {
    const { size, periodic } = this;
    const there = here.map((coordinate, axis) => {
      const moved = coordinate + sign * step[axis];
      // Wrapping a side of 1 or 2 would only make a self-loop or repeat a pair.
      return periodic[axis] && size[axis] > 2 ? (moved + size[axis]) % size[axis] : moved;
    });
    return there.every((coordinate, axis) => coordinate >= 0 && coordinate < size[axis]) ? there : undefined;
  }

  /** Builds the sites up an axis at a time: each slice along the new axis is the first slice, offset by its place. */
  #assignSites(axes: readonly Places[]): void {
    const { sites } = this;
    let slice = 1;
    let radix = 1;
    for (const { placeOf, examples } of axes) {
      for (let coordinate = 1; coordinate < placeOf.length; coordinate++) {
        const offset = radix * placeOf[coordinate];
        for (let node = 0; node < slice; node++)
          sites[this.cellOf(coordinate * slice + node)] = sites[this.cellOf(node)] + offset;
      }
      slice *= placeOf.length;
      radix *= examples.length;
    }
  }
}

/** The kinds of place on one axis. */
interface Places {
  readonly placeOf: Uint8Array;
  /** For each place, a coordinate that is one, and how many are. */
  readonly examples: readonly { readonly coordinate: number; count: number }[];
}

function placesOn(side: number, period: number, bandHeight: number): Places {
  const examples: { coordinate: number; count: number; marks: number }[] = [];
  const placeOf = new Uint8Array(side).map((_, coordinate) => {
    const depth = coordinate % bandHeight;
    const marks =
      +(coordinate === 0) +
      2 * +(coordinate === side - 1) +
      4 * +(depth === 0) +
      8 * +(depth === bandHeight - 1) +
      16 * (coordinate % period);
    const known = examples.findIndex((example) => example.marks === marks);
    const place = known < 0 ? examples.push({ coordinate, count: 0, marks }) - 1 : known;
    examples[place].count++;
    return place;
  });
  return { placeOf, examples };
}

function exampleOf(site: number, axes: readonly Places[]): { here: number[]; population: number } {
  let rest = site;
  let population = 1;
  const here = axes.map(({ examples }) => {
    const { coordinate, count } = examples[rest % examples.length];
    rest = Math.floor(rest / examples.length);
    population *= count;
    return coordinate;
  });
  return { here, population };
}
