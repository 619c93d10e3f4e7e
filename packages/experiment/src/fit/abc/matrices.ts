// A fit's matrices have a few dozen rows at most, and are symmetric and positive definite.

export type Matrix = readonly Float64Array[];

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}

export const columnOf = (rows: Matrix, column: number): Float64Array => Float64Array.from(rows, (row) => row[column]);

/** Each column's mean, for weights that sum to 1. */
export function meansOf(rows: Matrix, weights: ArrayLike<number>): Float64Array {
  return rows[0].map((_, column) => dot(columnOf(rows, column), weights));
}

/** The columns' covariances, for weights that sum to 1. */
export function covarianceOf(rows: Matrix, weights: ArrayLike<number>): Float64Array[] {
  const columns = Array.from(meansOf(rows, weights), (mean, column) =>
    columnOf(rows, column).map((value, row) => (value - mean) * Math.sqrt(weights[row])),
  );
  return columns.map((one) => Float64Array.from(columns, (other) => dot(one, other)));
}

/** Cholesky's lower triangle L, with L Lᵀ = the matrix, after `ridge` is added to its diagonal. */
export function choleskyOf(matrix: Matrix, ridge: number): Matrix {
  const lower = matrix.map((row) => new Float64Array(row.length));
  for (const [at, row] of lower.entries())
    for (let column = 0; column <= at; column++) {
      const rest = matrix[at][column] - dot(row, lower[column]);
      row[column] = column === at ? Math.sqrt(rest + ridge) : rest / lower[column][column];
    }
  return lower;
}

/** L⁻¹ x, in whose terms the matrix is the identity. */
export function whiten(lower: Matrix, vector: ArrayLike<number>): Float64Array {
  const solved = new Float64Array(vector.length);
  for (const [at, row] of lower.entries()) solved[at] = (vector[at] - dot(row, solved)) / row[at];
  return solved;
}

export function squaredDistance(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += (one[at] - other[at]) * (one[at] - other[at]);
  return sum;
}
