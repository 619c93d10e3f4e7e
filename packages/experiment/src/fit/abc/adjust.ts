import { choleskyOf, columnOf, covarianceOf, dot, type Matrix, meansOf, whiten } from './matrices.ts';

/** In units of each summary's variance. */
const RIDGE = 0.02;

/**
 * Moves each point to where it would be, had its run given the very data, by a linear regression on the summaries (Beaumont,
 * Zhang and Balding, 2002). Two things keep that from claiming too much. Each residual is the one that a regression without its
 * own run would leave; and a summary of the data that lies beyond those of all runs is taken at their edge.
 */
export function adjusted(points: Matrix, summaries: Matrix, weights: Float64Array, observed: Float64Array): Matrix {
  const means = meansOf(summaries, weights);
  const scales = covarianceOf(summaries, weights).map((row, at) => (row[at] > 1e-18 ? Math.sqrt(row[at]) : Infinity));
  const standard = (row: Float64Array): Float64Array => row.map((value, at) => (value - means[at]) / scales[at]);
  const lower = choleskyOf(covarianceOf(summaries.map(standard), weights), RIDGE);
  const reached = observed.map((value, at) => {
    const sorted = columnOf(summaries, at).sort();
    return Math.max(sorted[0], Math.min(value, sorted[sorted.length - 1]));
  });
  // Once the summaries are whitened, each slope is a plain covariance.
  const [target, ...rows] = [reached, ...summaries].map((row) => whiten(lower, standard(row)));
  const centre = meansOf(points, weights);
  const slopes = Array.from(centre, (mean, axis) =>
    meansOf(
      rows.map((row, at) => row.map((value) => value * (points[at][axis] - mean))),
      weights,
    ),
  );
  const expected = (row: Float64Array, axis: number): number => centre[axis] + dot(slopes[axis], row);
  return points.map((point, at) => {
    const leverage = Math.min(0.9, weights[at] * (1 + dot(rows[at], rows[at])));
    return point.map((value, axis) => expected(target, axis) + (value - expected(rows[at], axis)) / (1 - leverage));
  });
}
