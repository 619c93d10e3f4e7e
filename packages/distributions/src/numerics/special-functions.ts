// Stored seeds depend on these to the last bit, so they are kept here, out of reach of a library's upgrade.
// Equations are those of the NIST Digital Library of Mathematical Functions (DLMF).

import { exp, expm1 } from '../math/exp.ts';
import { log, log1p } from '../math/log.ts';

/** The probability that a standard normal value exceeds `z`, with full relative accuracy far into the tail. */
export function normalTail(z: number): number {
  if (z < 0) return 1 - normalTail(-z);
  if (z === Infinity) return 0;
  const density = exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);
  // DLMF 7.9.1, the continued fraction of Mills' ratio.
  if (z > 2) return density / continuedFraction(z, (step) => step, z);
  // DLMF 7.6.2, a series whose terms are all positive.
  let sum = z;
  for (let odd = 3, term = z; term > sum * Number.EPSILON; odd += 2) {
    term *= (z * z) / odd;
    sum += term;
  }
  return 0.5 - density * sum;
}

/** The regularised incomplete beta function Iₓ(a, b), by the continued fraction of DLMF 8.17.22. */
export function incompleteBeta(x: number, a: number, b: number): number {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  const front = exp(a * log(x) + b * log1p(-x) + logGamma(a + b) - logGamma(a) - logGamma(b));
  // The fraction converges fast only below the mean; above it, use Iₓ(a, b) = 1 − I₁₋ₓ(b, a).
  return x <= (a + 1) / (a + b + 2) ? front / a / betaFraction(x, a, b) : 1 - front / b / betaFraction(1 - x, b, a);
}

function betaFraction(x: number, a: number, b: number): number {
  const numerator = (step: number): number => {
    const half = step >> 1;
    const product = step % 2 === 0 ? half * (b - half) : -(a + half) * (a + b + half);
    return (product * x) / ((a + step - 1) * (a + step));
  };
  return continuedFraction(1, numerator, 1);
}

/**
 * The logarithm of a tail of the gamma distribution with a scale of 1: of P(a, x), or of Q(a, x) if `isUpper`.
 * `logFront` is that of xᵃ e⁻ˣ / Γ(a), which the caller may know even where x underflows.
 */
export function logGammaTail(x: number, a: number, logFront: number, isUpper: boolean): number {
  const isBeyond = x > a + 1;
  const outer = logFront + log(isBeyond ? 1 / gammaFraction(x, a) : gammaSeries(x, a));
  return isBeyond === isUpper ? outer : log(-expm1(outer));
}

/** DLMF 8.7.1, whose terms are all positive. */
function gammaSeries(x: number, a: number): number {
  let sum = 1;
  for (let step = 1, term = 1; term > sum * Number.EPSILON; step++) {
    term *= x / (a + step);
    sum += term;
  }
  return sum / a;
}

/** The even part of DLMF 8.9.2, scaled to denominators of 1. */
function gammaFraction(x: number, a: number): number {
  const first = x - a + 1;
  const numerator = (step: number): number => (step * (a - step)) / ((first + 2 * step - 2) * (first + 2 * step));
  return first * continuedFraction(1, numerator, 1);
}

/** Stirling's series (DLMF 5.11.1), after the recurrence has raised the argument to where it is exact to rounding. */
export function logGamma(argument: number): number {
  let x = argument;
  let product = 1;
  for (; x < 16; x++) product *= x;
  const s = 1 / (x * x);
  const series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / x;
  return (x - 0.5) * log(x) - x + log(2 * Math.PI) / 2 + series - log(product);
}

/** first + a₁ / (denominator + a₂ / (denominator + …)), by Lentz's method. */
function continuedFraction(first: number, numerator: (step: number) => number, denominator: number): number {
  const tiny = 1e-300;
  let value = first;
  for (let step = 1, upper = first, lower = 0; ; step++) {
    const term = numerator(step);
    upper = denominator + term / upper || tiny;
    lower = 1 / (denominator + term * lower || tiny);
    value *= upper * lower;
    if (!(Math.abs(upper * lower - 1) > 2 * Number.EPSILON)) return value;
  }
}
