import type { Distribution } from '../distribution.ts';
import { pointsOf } from './quadrature.ts';

/** Whether every draw is the same. */
export function isFixed(distribution: Distribution): boolean {
  return distribution.quantile(0) === distribution.quantile(1);
}

/** Whether it is exponential, under whatever name: then each halving of the tail takes equally long. */
export function isMemoryless(distribution: Distribution): boolean {
  const median = distribution.quantile(0.5);
  for (let halvings = 0, tail = 1; halvings < 12; halvings++, tail /= 2)
    if (!(Math.abs(distribution.quantile(1 - tail) - halvings * median) <= 1e-8 * median)) return false;
  return median > 0;
}

/** The mean of a distribution: its own word for it, or else by quadrature. */
export function meanOf(distribution: Distribution): number {
  const { mean } = distribution;
  if (typeof mean === 'number') return mean;
  const { values, weights } = pointsOf(distribution);
  return values.reduce((sum, value, at) => sum + value * weights[at], 0);
}

const lines = new WeakMap<Distribution['quantile'], readonly [least: number, span: number]>();

/** Makes the quantile function least + probability · span. */
export function linearQuantile(least: number, span: number): Distribution['quantile'] {
  const quantile = (probability: number): number => least + probability * span;
  lines.set(quantile, [least, span]);
  return quantile;
}

/** The two numbers of a quantile function that is least + probability · span, for code that works out many at once. */
export function lineOf({ quantile }: Distribution): readonly [least: number, span: number] | undefined {
  return lines.get(quantile);
}
