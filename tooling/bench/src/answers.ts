import type { Measures } from '@infection-percolation/analysis';
import type { Sweep } from '@infection-percolation/experiment';

/** The disease of every race against a peer. */
export const DISEASE = { infectivity: 1, recovery: 4 };
export const DISEASE_FLAGS = Object.entries(DISEASE).flatMap(([name, value]) => [`--${name}`, String(value)]);

/** Throws unless a peer's answer agrees: the number infected, the number at the peak, its time, and the end. */
export function checkMeasures(what: string, measures: Measures, nodeCount: number, expected: readonly number[]): void {
  const found = [measures.infected, measures.peakFraction * nodeCount, measures.peakTime, measures.endTime];
  if (found.every((value, at) => Math.abs(value - expected[at]) <= 1e-9)) return;
  throw new Error(`The measures of ${what} are ${found.join(', ')}, but the peer says ${expected.join(', ')}.`);
}

/** Checks each run of a sweep against a peer's line: the numbers of `checkMeasures`, and with a response the detections and the time away. */
export function checkRuns({ runs }: Sweep, nodeCount: number, lines: readonly string[]): void {
  for (let replicate = 0; replicate < runs.totalFraction.length; replicate++) {
    const measures = Object.fromEntries(Object.entries(runs).map(([name, values]) => [name, values[replicate]]));
    const infected = runs.totalFraction[replicate] * nodeCount;
    const row = lines[replicate].split(' ').map(Number);
    checkMeasures(`replicate ${replicate}`, { ...measures, infected } as Measures, nodeCount, row);
    for (const [at, expected] of row.slice(4).entries()) {
      const name = ['detected', 'awayTime'][at];
      // The time away is a sum of up to millions of terms, so its tolerance is relative.
      if (!(Math.abs(measures[name] - expected) <= 1e-9 * expected))
        throw new Error(`Replicate ${replicate} has ${name} ${measures[name]}, but the peer says ${expected}.`);
    }
  }
}

/** The paper's rule, worked out here and not by the code under test. `Infinity` is no transmission. */
export function delayOver(barrier: number, recovery = DISEASE.recovery): number {
  const delay = 1 / (1 - barrier / DISEASE.infectivity);
  return barrier < DISEASE.infectivity && delay < recovery ? delay : Infinity;
}

/** The number infected. Throws if the two answers differ for anyone. */
export function countAgreed(found: Float64Array, expected: Float64Array): number {
  const node = found.findIndex((time, at) => !(time === expected[at] || Math.abs(time - expected[at]) <= 1e-9));
  if (node >= 0) throw new Error(`Node ${node} is infected at ${found[node]}, but the peer says ${expected[node]}.`);
  return found.filter(Number.isFinite).length;
}
