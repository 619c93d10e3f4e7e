import { checkNumber, checkParameters, define, InputError, quote } from '@infection-percolation/distributions';
import { checkEdges, type Edges, toAdjacency } from '../network/adjacency.ts';
import { Graph } from '../network/graph.ts';
import type { Network } from '../network/network.ts';
import { type BarrierSource, columnParameter } from './barrier-source.ts';

/** The weights of some contacts, and how they become barriers. */
export interface Weights {
  /** One for each contact, finite and at least 0. */
  readonly weights: ArrayLike<number>;
  /** A `strength` w gives the barrier 1 − w / max w, and a `distance` d gives d / max d. */
  readonly meaning: 'strength' | 'distance';
  /** What stands in for a skewed weight: ln(1 + w), or its rank from 1, with ties at their mean rank. Default `linear`. */
  readonly scale?: 'linear' | 'log' | 'rank';
}

const scale = {
  type: 'text',
  oneOf: ['linear', 'log', 'rank'],
  description: 'the scale of the weights',
  default: 'linear',
} as const;
const meaning = { type: 'text', oneOf: ['strength', 'distance'], description: '"strength" or "distance"' } as const;

/**
 * A network whose barriers follow from weights. Self-loops are dropped. A pair that is listed more than once has the
 * sum of its strengths, or the shortest of its distances.
 */
export function fromWeights(edges: Edges & Weights): Network {
  const options = checkParameters({ meaning, scale }, { meaning: edges.meaning, scale: edges.scale });
  const { sources, targets, weights } = edges;
  const people = checkEdges(edges, weights);
  for (let edge = 0; edge < weights.length; edge++) {
    if (Number.isFinite(weights[edge]) && weights[edge] >= 0) continue;
    const pair = `${quote(people.idOf(sources[edge]))} and ${quote(people.idOf(targets[edge]))}`;
    throw new InputError(
      `a ${options.meaning} must be a finite number of at least 0, but that between ${pair} is ${quote(weights[edge])}.`,
      { setting: 'barriers' },
    );
  }
  const isStrength = options.meaning === 'strength';
  const { adjacency, values = new Float64Array(0) } = toAdjacency(edges, weights, isStrength ? 'sum' : 'least');
  const scaled =
    options.scale === 'rank'
      ? ranks(values, adjacency.directed ? 1 : 2)
      : options.scale === 'log'
        ? values.map(Math.log1p)
        : values;
  const greatest =
    checkNumber(
      `the greatest ${options.meaning}`,
      scaled.reduce((most, value) => Math.max(most, value), 0),
      {},
    ) || 1;
  return new Graph(
    people,
    adjacency,
    scaled.map((value) => (isStrength ? 1 - value / greatest : value / greatest)),
  );
}

/** The mean rank of each value among the contacts, each of which stands in `copies` slots. */
function ranks(values: Float64Array, copies: number): Float64Array {
  const sorted = values.toSorted();
  const countWhile = (isBefore: (value: number) => boolean): number => {
    let count = 0;
    for (let end = sorted.length; count < end; ) {
      const middle = (count + end) >>> 1;
      if (isBefore(sorted[middle])) count = middle + 1;
      else end = middle;
    }
    return count / copies;
  };
  return values.map((value) => (countWhile((other) => other < value) + 1 + countWhile((other) => other <= value)) / 2);
}

const defineWeights = (name: Weights['meaning'], description: string) =>
  define({
    name,
    description,
    parameters: { column: columnParameter, scale },
    create: ({ column, scale }): BarrierSource => ({
      column,
      build: (edges, weights) => fromWeights({ ...edges, weights, meaning: name, scale }),
    }),
  });

export const strengthDefinition = defineWeights(
  'strength',
  '1 - w / max w, for a column w; scale is linear, log or rank',
);
export const distanceDefinition = defineWeights('distance', 'd / max d, for a column d; scale is linear, log or rank');
