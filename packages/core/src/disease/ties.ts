/** What ties on paper must tie in floating point, so numbers this close, relative to their size, count as equal. */
export const TIE = 1e-12;

/**
 * The latest time that is still the same instant as `time`. Sums that are equal on paper, such as 0.1 + 0.2 and 0.3, are
 * one instant. After a very long wait a relative tolerance would swallow real differences, so it is capped.
 */
export function endOfInstant(time: number, transmissionTime: number): number {
  return time + TIE * Math.min(time, 100 * transmissionTime);
}
