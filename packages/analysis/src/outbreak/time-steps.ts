/** The greatest of 1, 2, 5, 10, 20… and 0.5, 0.2, 0.1… that is at most `limit`. */
export function roundStep(limit: number): number {
  const [digits, exponent] = limit.toExponential(11).split('e').map(Number);
  return Number(`${digits >= 5 ? 5 : digits >= 2 ? 2 : 1}e${exponent}`);
}

/** A multiple of a step as a person would write it: 0.3, not 0.30000000000000004. */
export function multipleOf(step: number, count: number): number {
  return Number((step * count).toPrecision(14));
}
