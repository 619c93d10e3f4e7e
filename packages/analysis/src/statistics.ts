import { bisect, incompleteBeta, partitionPoint } from '@infection-percolation/distributions/internal';

/** The standard normal quantile of a two-sided 95% interval. */
export const Z_95 = 1.959963984540054;

/** A value with its 95% interval. */
export interface Estimate {
  readonly value: number;
  readonly interval: readonly [low: number, high: number];
}

/** The middle and the spread of some values. */
export interface Spread {
  readonly mean: number;
  readonly median: number;
  /** The 5th percentile. */
  readonly p5: number;
  /** The 95th percentile. */
  readonly p95: number;
}

/** Percentiles are interpolated, as NumPy and R do by default. NaN is no value, and is left out. */
export function spreadOf(values: ArrayLike<number>): Spread {
  const all = values instanceof Float64Array && isRising(values) ? values : new Float64Array(values).sort();
  const sorted = all.subarray(
    0,
    partitionPoint(0, all.length, (at) => !Number.isNaN(all[at])),
  );
  return {
    mean: meanOf(sorted),
    median: percentile(sorted, 0.5),
    p5: percentile(sorted, 0.05),
    p95: percentile(sorted, 0.95),
  };
}

/** A spread with its quartiles. */
export interface Bands extends Spread {
  readonly p25: number;
  readonly p75: number;
}

/** The bands of some counts, which it sorts in place. Their sum is exact, so the mean is rounded only once. */
export function bandsOf(values: Float64Array): Bands {
  values.sort();
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { ...spreadOf(values), mean, p25: percentile(values, 0.25), p75: percentile(values, 0.75) };
}

/** The share of successes, with Wilson's (1927) interval, which stays sound near 0 and 1. */
export function chanceOf(successes: number, trials: number): Estimate {
  const centre = (successes + Z_95 ** 2 / 2) / (trials + Z_95 ** 2);
  const margin = (Z_95 / (trials + Z_95 ** 2)) * Math.sqrt((successes * (trials - successes)) / trials + Z_95 ** 2 / 4);
  return {
    value: successes / trials,
    interval: [successes === 0 ? 0 : centre - margin, successes === trials ? 1 : centre + margin],
  };
}

/** Student's t for a two-sided 95% interval. With ν degrees of freedom, t² / (ν + t²) has the distribution beta(1/2, ν/2). */
function studentT(freedom: number): number {
  const [, t] = bisect(Z_95, 13, (t) => incompleteBeta((t * t) / (freedom + t * t), 0.5, freedom / 2) < 0.95);
  return t;
}

/** The mean of some values, with Student's interval. That of a single value is the value itself. */
export function meanWithInterval(sample: ArrayLike<number>): Estimate {
  const values = Float64Array.from(sample).filter((one) => !Number.isNaN(one));
  const value = meanOf(values);
  const freedom = Math.max(1, values.length - 1);
  const margin = studentT(freedom) * Math.sqrt(meanOf(values.map((one) => (one - value) ** 2)) / freedom);
  return { value, interval: [value - margin, value + margin] };
}

/**
 * The change in a chance, from paired trials that each differ by −1, 0 or 1. The interval is Bonett and Price's, which adds one
 * difference of each sign. Student's would reach past ±1, and would have no width where no pair differs.
 */
export function changeInChance(differences: Float64Array): Estimate {
  const count = differences.length + 2;
  const [up, down] = [1, -1].map((sign) => (differences.filter((one) => one === sign).length + 1) / count);
  const centre = up - down;
  const margin = Z_95 * Math.sqrt((up + down - centre * centre) / count);
  return { value: meanOf(differences), interval: [Math.max(-1, centre - margin), Math.min(1, centre + margin)] };
}

/** Summed from the first value, so that equal values have exactly that mean. */
export function meanOf(values: Float64Array): number {
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]) / values.length, 0);
}

/** Whether the values never fall. */
export function isRising(values: Float64Array): boolean {
  for (let at = 1; at < values.length; at++) if (!(values[at - 1] <= values[at])) return false;
  return true;
}

export function percentile(sorted: Float64Array, share: number): number {
  const position = share * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  return above === below ? below : below + (position % 1) * (above - below);
}

export function countUpTo(sorted: Float64Array, limit: number): number {
  return partitionPoint(0, sorted.length, (at) => sorted[at] <= limit);
}

export function countBelow(sorted: Float64Array, limit: number): number {
  return partitionPoint(0, sorted.length, (at) => sorted[at] < limit);
}

/** Weighted least squares. Where the points scatter more than their variances allow, the errors grow to match. */
export function fitLine(points: readonly (readonly [x: number, y: number, variance?: number])[]) {
  const sum = (term: (x: number, y: number) => number): number =>
    points.reduce((total, [x, y, variance = 1]) => total + term(x, y) / variance, 0);
  const weight = sum(() => 1);
  const centre = sum((x) => x) / weight;
  const spread = sum((x) => (x - centre) ** 2);
  const slope = sum((x, y) => (x - centre) * y) / spread;
  const intercept = sum((_, y) => y) / weight - slope * centre;
  const excess = Math.max(1, sum((x, y) => (y - intercept - slope * x) ** 2) / Math.max(1, points.length - 2));
  return {
    intercept: { value: intercept, error: Math.sqrt(excess * (1 / weight + centre ** 2 / spread)) },
    slope: { value: slope, error: Math.sqrt(excess / spread) },
  };
}
