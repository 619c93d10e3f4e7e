import { checkNumber, InputError, quote } from '@infection-percolation/distributions';
import type { Adjacency } from './graph.ts';
import type { Group } from './groups.ts';
import type { Timetable } from './links.ts';
import { type Attributes, NamedPeople, NumberedPeople, type People } from './people.ts';

/** Contacts as parallel lists, in any order. */
export interface Edges extends Timetable {
  readonly nodeCount: number;
  /** Node numbers, from 0 to `nodeCount` − 1. */
  readonly sources: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
  /** Whether a contact passes infection only from its source to its target. Default false. */
  readonly directed?: boolean;
  /** Each node's id. Draws and ties follow the ids. By default a node's id is its number. */
  readonly ids?: ArrayLike<string | number>;
  /** By name, a value for each node, such as their class. An empty text or NaN is a missing value. */
  readonly attributes?: Attributes;
  readonly groups?: readonly Group[];
}

/** How the values of a pair that is listed more than once become one. */
export type Merge = 'least' | 'sum';

const MOST_SLOTS = 2 ** 31 - 1;

/** Checks the lists, and gives the people in them. */
export function checkEdges(
  { nodeCount, sources, targets, ids, attributes }: Edges,
  values?: ArrayLike<number>,
): People {
  checkNumber('nodeCount', nodeCount, { min: 1, max: MOST_SLOTS - 1, integer: true });
  checkNumber('the number of contacts', sources.length, { max: MOST_SLOTS >> 1 });
  if (targets.length !== sources.length || (values && values.length !== sources.length)) {
    const lengths = [sources, targets, values].flatMap((list) => list?.length ?? []).join(', ');
    throw new InputError(`the lists differ in length (${lengths}). Give each one entry for each contact.`);
  }
  for (const [name, nodes] of Object.entries({ sources, targets })) {
    for (let edge = 0; edge < nodes.length; edge++) {
      const node = nodes[edge];
      if (!(Number.isInteger(node) && node >= 0 && node < nodeCount)) {
        throw new InputError(`${name}[${edge}] must be a node from 0 to ${nodeCount - 1}, but is ${quote(node)}.`);
      }
    }
  }
  if (ids && ids.length !== nodeCount)
    throw new InputError(`there are ${nodeCount} nodes but ${ids.length} ids. Give one for each.`);
  return (ids ? NamedPeople.from(ids) : new NumberedPeople(nodeCount)).with(attributes);
}

/** Sorts checked edges into rows, in linear time. Self-loops are dropped and repeated pairs merged. */
export function toAdjacency(
  edges: Edges,
  values: ArrayLike<number> | undefined,
  merge: Merge,
): { adjacency: Adjacency; values: Float64Array | undefined } {
  // Listing the arcs by target and turning that round leaves every row sorted, and so the repeats side by side.
  const rows = transpose(groupByTarget(edges, values));
  const { offsets, targets } = rows;
  let kept = 0;
  for (let node = 0, slot = 0; node < edges.nodeCount; node++) {
    const end = offsets[node + 1];
    while (slot < end) {
      const first = slot++;
      while (slot < end && targets[slot] === targets[first]) slot++;
      if (rows.values)
        rows.values[kept] =
          slot === first + 1 ? rows.values[first] : mergeValues(rows.values.subarray(first, slot), merge);
      targets[kept++] = targets[first];
    }
    offsets[node + 1] = kept;
  }
  const isWhole = kept === targets.length;
  return {
    adjacency: { directed: edges.directed ?? false, offsets, targets: isWhole ? targets : targets.slice(0, kept) },
    values: isWhole ? rows.values : rows.values?.slice(0, kept),
  };
}

/** Sorted first, because a floating-point sum depends on its order, and no result may depend on the order of rows. */
function mergeValues(values: Float64Array, merge: Merge): number {
  values.sort();
  return merge === 'least' ? values[0] : values.reduce((sum, value) => sum + value);
}

interface Rows {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly values: Float64Array | undefined;
}

/** The rows of the reversed network. */
function groupByTarget({ nodeCount, sources, targets, directed }: Edges, values: ArrayLike<number> | undefined): Rows {
  return fillRows(nodeCount, values !== undefined, (put) => {
    for (let edge = 0; edge < sources.length; edge++) {
      if (sources[edge] === targets[edge]) continue;
      const value = values ? values[edge] : 0;
      put(targets[edge], sources[edge], value);
      if (!directed) put(sources[edge], targets[edge], value);
    }
  });
}

function transpose({ offsets, targets, values }: Rows): Rows {
  return fillRows(offsets.length - 1, values !== undefined, (put) => {
    for (let node = 0; node + 1 < offsets.length; node++) {
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
        put(targets[slot], node, values ? values[slot] : 0);
    }
  });
}

/** A counting sort: the arcs are listed twice, to size the rows and then to fill them. */
function fillRows(
  nodeCount: number,
  hasValues: boolean,
  list: (put: (row: number, target: number, value: number) => void) => void,
): Rows {
  const offsets = new Int32Array(nodeCount + 1);
  list((row) => offsets[row + 1]++);
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const next = offsets.slice();
  const targets = new Int32Array(offsets[nodeCount]);
  const values = hasValues ? new Float64Array(targets.length) : undefined;
  list((row, target, value) => {
    const slot = next[row]++;
    targets[slot] = target;
    if (values) values[slot] = value;
  });
  return { offsets, targets, values };
}
