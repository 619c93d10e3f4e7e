import { endOfInstant, type Outbreak } from '@infection-percolation/core';
import { checkNumber } from '@infection-percolation/distributions';
import { multipleOf } from './time-steps.ts';

/** Rt among the people infected within one step of time. */
export interface ReproductionStep {
  /** The step is [time, time + step). */
  readonly time: number;
  /** How many were infected in it. */
  readonly cases: number;
  /** The mean number of people whom they went on to infect. */
  readonly rt: number;
  /** Whether some of them were still infectious at `until`, so that `rt` may be too low. */
  readonly cutShort: boolean;
}

/** Rt by the infector's time of infection, in steps of `step` (by default τ0). Steps with no cases are left out. */
export function reproductionOverTime(outbreak: Outbreak, options: { step?: number } = {}): ReproductionStep[] {
  const { disease, infections, until } = outbreak;
  const step = checkNumber('step', options.step ?? disease.transmissionTime, { above: 0 });
  const stepOf = (row: number): number =>
    Math.floor(endOfInstant(infections.infected[row], disease.transmissionTime) / step);
  const offspring = offspringByNode(outbreak);
  const steps: ReproductionStep[] = [];
  for (let first = 0, end = 0; first < infections.count; first = end) {
    let total = 0;
    for (; end < infections.count && stepOf(end) === stepOf(first); end++) total += offspring[infections.node[end]];
    steps.push({
      time: multipleOf(step, stepOf(first)),
      cases: end - first,
      rt: total / (end - first),
      cutShort: infections.recovered[end - 1] > endOfInstant(until, disease.transmissionTime),
    });
  }
  return steps;
}

/** For each infection that has an infector, in the order of the table: the time since the infector's own infection. */
export function generationIntervals({ infections, infectedAt }: Outbreak): Float64Array {
  const { node, infector } = infections;
  const intervals = Float64Array.from(node, (target, row) => infectedAt[target] - infectedAt[infector[row]]);
  return intervals.filter((_, row) => infector[row] >= 0);
}

/** At each index k, the number of cases who went on to infect exactly k people, by `until`. */
export function secondaryCases(outbreak: Outbreak): number[] {
  const offspring = offspringByNode(outbreak);
  const counts = new Array<number>(1 + offspring.reduce((most, count) => Math.max(most, count))).fill(0);
  for (const node of outbreak.infections.node) counts[offspring[node]]++;
  return counts;
}

function offspringByNode({ network, infections }: Outbreak): Int32Array {
  const offspring = new Int32Array(network.nodeCount);
  for (const infector of infections.infector) if (infector >= 0) offspring[infector]++;
  return offspring;
}
