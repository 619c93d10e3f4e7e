import { hypot, log, pow } from '@infection-percolation/distributions';
import { InputError } from '@infection-percolation/settings';
import { type Estimate, fitLine, meanOf, Z_95 } from '../statistics.ts';

/** The thresholds of many lattices of one size. */
export interface SizeSample {
  readonly size: number;
  readonly thresholds: ArrayLike<number>;
}

/** What finite-size scaling finds. */
export interface ScalingFit {
  /** The threshold of an infinite lattice. */
  readonly threshold: Estimate;
  /** The exponent ν of the correlation length. */
  readonly nu: Estimate;
  /** The mean threshold at a size L is about `threshold + amplitude · L^(−1/ν)`. */
  readonly amplitude: number;
  readonly sizes: readonly SizeSummary[];
}

/** The mean and the spread of the thresholds of one size. */
interface SizeSummary {
  readonly size: number;
  readonly replicates: number;
  readonly mean: number;
  readonly sd: number;
}

/**
 * Finite-size scaling, over three or more sizes: thresholds spread as L^(−1/ν), and their mean nears the true one by the same power.
 *
 * That is only the leading term, and no amount of resampling shows the error of leaving out the rest. So each interval is
 * the statistical one, widened by how far the estimate moves without the smallest size, where the rest is largest.
 */
export function fitScaling(samples: readonly SizeSample[]): ScalingFit {
  const sizes = samples.map(summarise).sort((one, other) => one.size - other.size);
  if (!sizes.every(({ sd }) => sd > 0))
    throw new InputError(
      'the thresholds of one size do not vary, so there is no scaling to fit. Draw the barriers from a continuous distribution.',
    );

  const [all, larger] = [extrapolate(sizes), extrapolate(sizes.slice(1))];
  const around = (key: 'threshold' | 'power'): Estimate => {
    const { value, error } = all[key];
    const margin = Z_95 * error + Math.abs(value - larger[key].value);
    return { value, interval: [value - margin, value + margin] };
  };
  const power = around('power');
  const toNu = (power: number): number => (power > 0 ? 1 / power : Infinity);
  return {
    threshold: around('threshold'),
    nu: { value: toNu(power.value), interval: [toNu(power.interval[1]), toNu(power.interval[0])] },
    amplitude: all.amplitude,
    sizes,
  };
}

function summarise({ size, thresholds }: SizeSample): SizeSummary {
  const values = Float64Array.from(thresholds);
  const mean = meanOf(values);
  const sd = Math.sqrt((meanOf(values.map((value) => (value - mean) ** 2)) * values.length) / (values.length - 1));
  return { size, replicates: values.length, mean, sd };
}

/** The threshold and the power 1/ν, each with its standard error, and the amplitude. */
function extrapolate(sizes: readonly SizeSummary[]) {
  // The thresholds of one size are close to normal, so the logarithm of their sd has the variance 1 / 2(n − 1).
  const { slope: power } = fitLine(
    sizes.map(({ size, sd, replicates }) => [-log(size), log(sd), 1 / (2 * (replicates - 1))]),
  );
  const fitMeans = (power: number) =>
    fitLine(sizes.map(({ size, mean, sd, replicates }) => [pow(size, -power), mean, sd ** 2 / replicates]));
  const { intercept, slope } = fitMeans(power.value);
  const throughPower = fitMeans(power.value + power.error).intercept.value - intercept.value;
  const threshold = { value: intercept.value, error: hypot(intercept.error, throughPower) };
  return { threshold, power, amplitude: slope.value };
}
