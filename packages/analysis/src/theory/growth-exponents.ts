import { Lattice, type Outbreak } from '@infection-percolation/core/internal';
import { exp, log, pow } from '@infection-percolation/distributions';
import { curve } from '../outbreak/curve.ts';
import { fitLine } from '../statistics.ts';
import { axesAround } from './lattice-axes.ts';

/** Among fewer people than this, the count shows single contacts and not a front. */
const FEWEST_PEOPLE = 20;
/** A window must end at least this many times as late as it starts. */
const LEAST_SPAN = 2;
const SAMPLES = 200;

/** A power law, φ = prefactor · (τ − delay)^exponent, fitted between two times. */
export interface GrowthFit {
  readonly exponent: number;
  readonly prefactor: number;
  readonly delay: number;
  readonly window: readonly [from: number, to: number];
}

/** The early and late power laws of an outbreak's growth. Each is `undefined` where its window spans less than a factor of 2 in time. */
export interface GrowthExponents {
  /** Before anyone recovers. In d dimensions the theory has d. */
  readonly early: GrowthFit | undefined;
  /** From 2τr on, against τ − τr/2, the age of the middle of the pulse. The theory has d − 1. */
  readonly late: GrowthFit | undefined;
}

/**
 * Fits the two powers of time by which the active fraction grows. No window starts before 20 people are infected, or ends
 * after the front meets the lattice's edge. One outbreak's points are not independent, so there is no interval: for that,
 * fit several replicates.
 */
export function growthExponents(outbreak: Outbreak): GrowthExponents {
  const { recovery } = outbreak.disease;
  const start = outbreak.infections.infected[FEWEST_PEOPLE - 1] ?? Infinity;
  const end = endOfFreeGrowth(outbreak);
  return {
    early: fit(outbreak, start, Math.min(recovery, end), 0),
    // Eq. 2 is proportional to τ − τr/2. Against τ itself, its slope at 2τr is still 4/3.
    late: fit(outbreak, Math.max(start, 2 * recovery), end, recovery / 2),
  };
}

/** When the front first meets an edge, or itself. With no single front on a lattice, when half of its cases are in. */
function endOfFreeGrowth({ network, indexCases, infections }: Outbreak): number {
  const { count, node, infected } = infections;
  if (!(network instanceof Lattice) || indexCases.length > 1) return infected[count >> 1];
  const axes = axesAround(network, indexCases[0]);
  // An edge on which the index case sits halves the front, but leaves its powers as they are.
  const isAtEdge = (person: number): boolean =>
    axes.some(({ reach: [behind, ahead], stepsTo }) => {
      const steps = stepsTo(person);
      return steps !== 0 && (steps === -behind || steps === ahead);
    });
  const first = node.findIndex(isAtEdge);
  return infected[first < 0 ? count - 1 : first];
}

function fit(outbreak: Outbreak, from: number, to: number, delay: number): GrowthFit | undefined {
  if (!(from > 0 && to >= LEAST_SPAN * from)) return undefined;
  // Even in the logarithm, and clear of the window's end, where the first recovery may fall.
  const times = Float64Array.from({ length: SAMPLES }, (_, at) => from * pow(to / from, (at + 0.5) / SAMPLES));
  const { infectious } = curve(outbreak, { times });
  if (infectious.includes(0)) return undefined;
  const { slope, intercept } = fitLine(
    Array.from(times, (time, at) => [log(time - delay), log(infectious[at] / outbreak.network.nodeCount)]),
  );
  return { exponent: slope.value, prefactor: exp(intercept.value), delay, window: [from, to] };
}
