/** How fast a contact transmits: the paper's f, which rises from f(0) = 0 to f(1) = 1. */
export interface TransmissionLaw {
  /** The share of the highest speed at which a contact transmits, where `margin` is 1 − barrier / infectivity. */
  rate(margin: number): number;
  /** The margin at which the rate is `rate`. */
  inverse(rate: number): number;
}
