import { partOf, partsFor } from '../work/chunks.ts';
import type { Costed } from '../work/run-jobs.ts';
import { sizeOf } from './grid.ts';
import type { SweepJob, SweepPlan } from './sweep-task.ts';

/** For each population, into how many parts its replicates and its courses are cut. A job is one part of each. */
export type Cuts = readonly (readonly [replicateParts: number, courseParts: number])[];

export interface NumberedJob extends Costed<SweepJob> {
  readonly number: number;
  readonly runCount: number;
}

/** What the jobs of a sweep follow from. */
export interface SweepShape {
  readonly plan: SweepPlan;
  /** By population, about what one run costs. */
  readonly efforts: readonly number[];
  readonly replicates: number;
}

/** What any run costs besides its people and contacts; and what one look into a phase diagram does. */
const RUN_COST = 1000;
const LOOKUP_COST = 10;
/** Keeps a job's result small, unless one replicate alone has more. */
const MOST_RUNS_A_JOB = 2 ** 15;

/** What it costs to draw a population, and then each course in it. */
function costsOf({ plan, efforts }: SweepShape, population: number): [setUp: number, course: number] {
  const passCost = efforts[population] + RUN_COST;
  return plan.onePass ? [4 * passCost, LOOKUP_COST] : [passCost, passCost];
}

/** Jobs cost about `usualCost`, or less where that would give fewer than `fewest`. */
export function cutIntoJobs(shape: SweepShape, usualCost: number, fewest: number): Cuts {
  const { plan, replicates } = shape;
  const courses = sizeOf(plan.courses);
  const costs = plan.populations.map((_, population) => costsOf(shape, population));
  const total = costs.reduce((sum, [setUp, course]) => sum + replicates * (setUp + courses * course), 0);
  const jobCost = Math.min(usualCost, total / fewest);
  return costs.map(([setUpCost, courseCost]) => {
    return [
      partsFor(replicates, Math.min(jobCost / (setUpCost + courses * courseCost), MOST_RUNS_A_JOB / courses)),
      // A job has at least four courses, so that drawing the population again is not most of its work.
      plan.onePass ? 1 : partsFor(courses, Math.max(4, jobCost / courseCost)),
    ];
  });
}

/**
 * A sweep's jobs, numbered by population, then by replicates, then by courses. Unfinished sweeps are stored by these
 * numbers, so the order must stay.
 */
export class SweepJobs {
  readonly count: number;
  readonly #shape: SweepShape;
  readonly #cuts: Cuts;
  /** By population, the number of its first job. */
  readonly #firsts: readonly number[];

  constructor(shape: SweepShape, cuts: Cuts) {
    let count = 0;
    this.#firsts = cuts.map(([replicateParts, courseParts]) => {
      count += replicateParts * courseParts;
      return count - replicateParts * courseParts;
    });
    this.count = count;
    this.#shape = shape;
    this.#cuts = cuts;
  }

  at(number: number): NumberedJob {
    const population = this.#populationOf(number);
    const [replicateParts, courseParts] = this.#cuts[population];
    const place = number - this.#firsts[population];
    const replicates = partOf(this.#shape.replicates, replicateParts, Math.floor(place / courseParts));
    const courses = partOf(sizeOf(this.#shape.plan.courses), courseParts, place % courseParts);
    const [replicateCount, courseCount] = [replicates[1] - replicates[0], courses[1] - courses[0]];
    const [setUpCost, courseCost] = costsOf(this.#shape, population);
    return {
      number,
      job: { population, replicates, courses },
      runCount: replicateCount * courseCount,
      cost: replicateCount * (setUpCost + courseCount * courseCost),
    };
  }

  #populationOf(number: number): number {
    let [low, end] = [0, this.#firsts.length];
    while (end - low > 1) {
      const middle = (low + end) >>> 1;
      if (this.#firsts[middle] <= number) low = middle;
      else end = middle;
    }
    return low;
  }
}
