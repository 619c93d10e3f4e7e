/** A distribution of numbers, most often of barriers. */
export interface Distribution {
  /** The probability of a value at or below `value`. */
  cdf(value: number): number;
  /** The least value whose CDF reaches `probability`. At 0 it is the lower end of the distribution's range. */
  quantile(probability: number): number;
}

/** Holds a share within [0, 1], which rounding or an argument outside the range can make it leave. */
export function clampShare(share: number): number {
  return Math.min(1, Math.max(0, share));
}
