import type { Measures } from '@infection-percolation/analysis';

/** The disease of every race against a peer. */
export const DISEASE = { infectivity: 1, recovery: 4 };
export const DISEASE_FLAGS = Object.entries(DISEASE).flatMap(([name, value]) => [`--${name}`, String(value)]);

/** Throws unless a peer's answer agrees: the number infected, the number at the peak, its time, and the end. */
export function checkMeasures(what: string, measures: Measures, nodeCount: number, expected: readonly number[]): void {
  const found = [measures.infected, measures.peakFraction * nodeCount, measures.peakTime, measures.endTime];
  if (found.every((value, at) => Math.abs(value - expected[at]) <= 1e-9)) return;
  throw new Error(`The measures of ${what} are ${found.join(', ')}, but the peer says ${expected.join(', ')}.`);
}
