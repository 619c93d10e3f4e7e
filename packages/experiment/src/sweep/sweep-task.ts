import { measure, phaseDiagram } from '@infection-percolation/analysis';
import { type BarrierSource, barrierSources, type Network, simulate } from '@infection-percolation/core';
import type { Choice, ChoiceInput } from '@infection-percolation/distributions';
import { MEASURES } from '@infection-percolation/io';
import { contactsBy, diseasesIn, indexCasesIn, populate, type Recipe } from '../population/population.ts';
import { remembering } from '../remembering.ts';
import type { Task } from '../threads/tasks.ts';
import { type Grid, pointAt } from './grid.ts';

/** The settings that leave the population as it is. */
interface Course {
  readonly infectivity: number | undefined;
  readonly r0: number | undefined;
  readonly recovery: number;
  readonly law: Choice;
  readonly transmissionTime: number;
  readonly until: number;
}

/** A sweep's points are each of its populations with each of its courses. */
export interface SweepPlan {
  readonly populations: readonly { readonly network: Recipe; readonly barriers: Choice; readonly seed: number }[];
  readonly courses: Grid<Course>;
  readonly indexCases: readonly string[] | undefined;
  readonly indexRule: ChoiceInput | undefined;
  readonly engine: 'auto' | 'heap';
  /** Whether to find `totalFraction` alone, for all courses in one pass. */
  readonly onePass: boolean;
}

export interface SweepJob {
  readonly population: number;
  readonly replicates: readonly [from: number, to: number];
  readonly courses: readonly [from: number, to: number];
}

/** A job's result has a row for each replicate and course in turn: `totalFraction` alone in one pass, else all `MEASURES`. */
export const sweepTask: Task<SweepPlan, SweepJob> = (
  { populations, courses, indexCases, indexRule, engine, onePass },
  networks,
  registries,
) => {
  const grid = { ...courses, law: courses.law.map((law) => registries.laws.create(law)) };
  const keptSource = remembering<BarrierSource>();
  const sourceOf = (population: number): BarrierSource =>
    keptSource(population, () => barrierSources(registries.distributions).create(populations[population].barriers));
  const prepare = (population: number, replicate: number) => {
    const luck = { seed: populations[population].seed, replicate };
    const network: Network = populate(
      contactsBy(populations[population].network, networks, registries, luck),
      sourceOf(population),
      luck,
    );
    const origin = { indexCases: indexCasesIn(network, { indexCases, indexRule }, luck) };
    return {
      network,
      origin,
      diseaseOf: diseasesIn(network),
      diagram: onePass ? phaseDiagram(network, origin) : undefined,
    };
  };
  // A large population serves several jobs in a row, so the last one is kept.
  const kept = remembering<ReturnType<typeof prepare>>();

  return ({ population, replicates, courses: [from, to] }) => {
    const rows = new Float64Array((replicates[1] - replicates[0]) * (to - from) * (onePass ? 1 : MEASURES.length));
    for (let replicate = replicates[0], at = 0; replicate < replicates[1]; replicate++) {
      const { network, origin, diseaseOf, diagram } = kept([population, replicate], () =>
        prepare(population, replicate),
      );
      for (let index = from; index < to; index++) {
        const course = pointAt(grid, index);
        if (diagram) {
          rows[at++] = diagram.totalFraction(diseaseOf(course));
          continue;
        }
        const measures = measure(simulate(network, { ...diseaseOf(course), ...origin, until: course.until, engine }));
        for (const name of MEASURES) rows[at++] = measures[name];
      }
    }
    return rows;
  };
};
