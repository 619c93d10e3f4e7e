/** A distribution of numbers, such as barriers or durations. It is what a parameter of the type `distribution` gives. */
export interface Distribution {
  /** Where it is known. Otherwise it is found by quadrature. */
  readonly mean?: number;
  /** The probability of a value at or below `value`. */
  cdf(value: number): number;
  /** The least value whose CDF reaches `probability`. At 0 it is the lower end of the distribution's range. */
  quantile(probability: number): number;
}
