// A point has a coordinate for each free setting: the logit of its share of the way through its range. So no step leaves a
// range, and the prior is logistic on every axis.
import { cos, exp, log, log1p } from '@infection-percolation/distributions';
import { choleskyOf, covarianceOf, dot, type Matrix, squaredDistance, whiten } from './matrices.ts';

export const shareOf = (logit: number): number => 1 / (1 + exp(-logit));

/** Where a round looks. */
export interface Proposal {
  /** A point, from as many uniform draws as it asks for. */
  draw(uniform: (key: number) => number): Float64Array;
  density(point: Float64Array): number;
}

export function priorOf(dimensions: number): Proposal {
  return {
    draw: (uniform) =>
      Float64Array.from({ length: dimensions }, (_, axis) => log(uniform(axis)) - log1p(-uniform(axis))),
    density: (point) => point.reduce((product, logit) => product * shareOf(logit) * shareOf(-logit), 1),
  };
}

/** A step's variance, over that of the points. */
const STEP = 0.6;
/** Keeps the steps from shrinking to nothing. */
const LEAST_VARIANCE = 1e-8;

/** One of some points, by its weight, moved by a normal step in the shape of them all. */
export function aroundPoints(points: Matrix, weights: Float64Array): Proposal {
  const covariance = covarianceOf(points, weights).map((row) => row.map((value) => STEP * value));
  const lower = choleskyOf(covariance, LEAST_VARIANCE);
  const centres = points.map((point) => whiten(lower, point));
  const volume = lower.reduce((product, row, axis) => product * row[axis] * Math.sqrt(2 * Math.PI), 1);
  return {
    draw(uniform) {
      const from = points[placeAt(weights, uniform(0))];
      // Box and Muller (1958).
      const step = from.map(
        (_, axis) => Math.sqrt(-2 * log(uniform(2 * axis + 1))) * cos(2 * Math.PI * uniform(2 * axis + 2)),
      );
      return from.map((value, axis) => value + dot(lower[axis], step));
    },
    density(point) {
      const own = whiten(lower, point);
      return (
        centres.reduce((sum, centre, at) => sum + weights[at] * exp(-squaredDistance(own, centre) / 2), 0) / volume
      );
    },
  };
}

/** The first place at which the running sum of some weights passes a share. */
export function placeAt(weights: Float64Array, share: number): number {
  let [at, sum] = [0, weights[0]];
  while (sum < share && at < weights.length - 1) sum += weights[++at];
  return at;
}
