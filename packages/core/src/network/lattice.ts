import { checkNumber, InputError } from '@infection-percolation/distributions';
import { LatticeLayout } from './lattice-layout.ts';
import { checkBarrier, Network } from './network.ts';
import { NumberedPeople } from './people.ts';

export interface LatticeOptions {
  /** The number of people along each axis, in any number of dimensions. */
  readonly size: readonly number[];
  /** Whether each axis wraps round; one value serves for all. By default only the first does, as in the paper. */
  readonly periodic?: boolean | readonly boolean[];
}

/** A grid of people, each in contact with their nearest neighbours. In two dimensions, node = y · width + x. */
export class Lattice extends Network {
  /** The number of people along each axis. */
  readonly size: readonly number[];
  /** Whether each axis wraps round. */
  readonly periodic: readonly boolean[];
  /** The node in the middle, which is the default index case. */
  readonly centre: number;
  readonly edgeCount: number;
  readonly directed: boolean = false;
  /** @internal A contact's barrier is at `cell · stepCount + step`, for the cell from which it is a step forward. */
  readonly layout: LatticeLayout;

  /** @internal */
  constructor(layout: LatticeLayout, barriers?: Float64Array) {
    super(new NumberedPeople(layout.nodeCount), barriers);
    this.layout = layout;
    this.size = layout.size;
    this.periodic = layout.periodic;
    this.centre = layout.nodeAt(layout.size.map((side) => side >> 1));
    this.edgeCount = layout.edgeCount;
  }

  forEachContact(node: number, visit: (neighbour: number, barrier: number) => void): void {
    const { barriers, hasBarriers, layout } = this;
    const { stepCount, sites, nodeShifts, cellShifts } = layout;
    const cell = layout.cellOf(node);
    for (let end = 0, at = 2 * stepCount * sites[cell]; end < 2 * stepCount; end++, at++) {
      const owner = end % 2 === 0 ? cell : cell + cellShifts[at];
      if (nodeShifts[at] !== 0)
        visit(node + nodeShifts[at], hasBarriers ? barriers[owner * stepCount + (end >> 1)] : Number.NaN);
    }
  }

  withBarriers(barrierOf: (source: number, target: number) => number): this {
    const { layout, nodeCount, people } = this;
    const { stepCount, sites, nodeShifts } = layout;
    const barriers = new Float64Array(sites.length * stepCount);
    for (let node = 0; node < nodeCount; node++) {
      const cell = layout.cellOf(node);
      for (let step = 0, at = 2 * stepCount * sites[cell]; step < stepCount; step++, at += 2) {
        const ahead = node + nodeShifts[at];
        const barrier = ahead === node ? Infinity : barrierOf(Math.min(node, ahead), Math.max(node, ahead));
        barriers[cell * stepCount + step] = checkBarrier(barrier, people, node, ahead);
      }
    }
    return new Lattice(layout, barriers) as this;
  }
}

/** Barriers are indexed by 32-bit integers, and the layout may add a quarter in padding. */
const MOST_SLOTS = 1.6e9;

/** A lattice with no barriers yet: give it some with `drawBarriers`. */
export function lattice({ size, periodic = [true] }: LatticeOptions): Lattice {
  const setting = 'lattice';
  if (size.length === 0) throw new InputError('a lattice needs an axis. Give a size such as [100, 100].', { setting });
  const sides = size.map((side) => checkNumber("a lattice's side", side, { min: 1, integer: true }));
  if (sides.reduce((slots, side) => slots * side, sides.length) > MOST_SLOTS) {
    const most = Math.floor(MOST_SLOTS / sides.length).toLocaleString('en');
    throw new InputError(`a lattice of ${sides.join('x')} is too large to hold in memory. Keep it to ${most} people.`, {
      setting,
    });
  }
  if (typeof periodic !== 'boolean' && periodic.slice(sides.length).includes(true)) {
    throw new InputError(
      `a lattice of ${sides.join('x')} has no axis ${periodic.lastIndexOf(true) + 1} to wrap. Leave that axis out.`,
      { setting: 'periodic' },
    );
  }
  return new Lattice(
    new LatticeLayout(
      sides,
      sides.map((_, axis) => (typeof periodic === 'boolean' ? periodic : periodic[axis] === true)),
    ),
  );
}
