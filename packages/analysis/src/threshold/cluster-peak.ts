import { keyedDraws } from '@infection-percolation/distributions';
import { type Estimate, percentile } from '../statistics.ts';

const RESAMPLES = 400;

/** Where the mean cluster size peaks. */
export interface ClusterPeak {
  /** The level at which the mean over the replicates peaks. Its interval is from resampling them. */
  readonly threshold: Estimate;
  /** The levels between which the mean is at least half of its peak: how gradual the transition is. */
  readonly width: readonly [low: number, high: number];
  /** That mean, at each level. */
  readonly means: Float64Array;
  /** False if the mean is still at its highest at the last level, and so has shown no transition. */
  readonly isPeak: boolean;
}

/** Finds the threshold from the `meanClusterSizes` of one or more replicates. */
export function findClusterPeak(levels: ArrayLike<number>, replicates: readonly Float64Array[]): ClusterPeak {
  const meanOver = (pick: (at: number) => number): Float64Array => {
    const means = new Float64Array(levels.length);
    for (let at = 0; at < replicates.length; at++) {
      const sizes = replicates[pick(at)];
      for (let level = 0; level < means.length; level++) means[level] += sizes[level] / replicates.length;
    }
    return means;
  };
  const peakOf = (means: Float64Array): number => means.indexOf(means.reduce((most, mean) => Math.max(most, mean)));
  const means = meanOver((at) => at);
  const peak = peakOf(means);

  const draws = keyedDraws({ seed: 0 }, 'bootstrap');
  const isSampled = replicates.length > 1;
  const peaks = Float64Array.from({ length: isSampled ? RESAMPLES : 1 }, (_, resample) =>
    peakOf(meanOver((at) => Math.floor(draws.forArc(resample, at) * replicates.length))),
  ).sort();
  // The peak may lie anywhere up to the next level; where the levels are a grid over many replicates, back to the last too.
  const low = Math.min(peak, Math.floor(percentile(peaks, 0.025))) - Number(isSampled);
  const high = Math.max(peak, Math.ceil(percentile(peaks, 0.975))) + 1;
  const levelAt = (at: number): number => levels[Math.max(0, Math.min(levels.length - 1, at))];
  const isHigh = (mean: number): boolean => mean >= means[peak] / 2;
  return {
    threshold: { value: levels[peak], interval: [levelAt(low), levelAt(high)] },
    width: [levelAt(means.findIndex(isHigh)), levelAt(means.findLastIndex(isHigh) + 1)],
    means,
    isPeak: means[means.length - 1] < means[peak],
  };
}
