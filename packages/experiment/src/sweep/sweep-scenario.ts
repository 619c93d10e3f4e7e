import { barrierSources } from '@infection-percolation/core';
import type { Choice, Registry } from '@infection-percolation/distributions';
import {
  type Axes,
  builtIn,
  checkSweep,
  MEASURES,
  type MeasureName,
  type Registries,
  type Scenario,
  type SweepableSetting,
  withModuleNames,
  withSettings,
} from '@infection-percolation/io';
import { unitSettler } from '../population/clock.ts';
import { checkThreads, type ParallelOptions, runJobs } from '../threads/run-jobs.ts';
import { sizeOf } from './grid.ts';
import { checkSize, planSweep, sweepJobs } from './plan-sweep.ts';
import type { SweepJob } from './sweep-task.ts';

/** The runs of every combination of some settings, each over the same replicates. */
export interface Sweep {
  /** With every setting resolved, so that sweeping it gives this sweep again. */
  readonly scenario: Scenario;
  /** Each swept setting's values. The points are their combinations, with the last setting varying fastest. */
  readonly axes: { readonly [Key in SweepableSetting]?: readonly (number | string)[] };
  readonly replicates: number;
  /** By point, the number of people. */
  readonly people: (point: number) => number;
  /** The measures that were asked for. */
  readonly measures: readonly MeasureName[];
  /** The least `totalFraction` of a major outbreak. */
  readonly major: number;
  /** Those measures, and always `totalFraction`, at `point · replicates + replicate`. */
  readonly runs: { readonly totalFraction: Float64Array } & { readonly [Name in MeasureName]?: Float64Array };
}

/**
 * Runs a scenario whose settings may be lists or ranges, on all cores. Within a replicate all points share their luck, and
 * replicate 0 is what `runScenario` gives.
 */
export async function sweepScenario(input: Scenario, options: ParallelOptions = {}): Promise<Sweep> {
  const { registries = builtIn, onNotice, onProgress } = options;
  const { first, axes } = checkSweep(await unitSettler(registries)(input), registries);
  const { replicates = 1, measures = MEASURES, major = 0.1 } = first.sweep ?? {};
  checkThreads(options);
  checkSize(axes, replicates);
  const isSizeOnly = measures.every((name) => name === 'totalFraction');
  const { plan, networks, sizes, contacts, isRandom } = await planSweep(first, axes, isSizeOnly, registries, {
    onNotice,
    onProgress,
  });

  if (first.by !== undefined) onNotice?.('only run breaks its measures down, so `by` is not used.');
  if (replicates > 1 && !isRandom) {
    onNotice?.(
      'nothing is random here, so every replicate is the same. Draw the barriers, or leave the index case to the seed.',
    );
  }
  const settled = { network: contacts.settings, barriers: contacts.barriers, sweep: { replicates, measures, major } };
  const scenario = withModuleNames(
    withSettings({ ...first, ...settled, theory: undefined, threshold: undefined }, axes),
    registries,
  );
  await options.onStart?.(scenario);

  const courseCount = sizeOf(plan.courses);
  const runCount = plan.populations.length * courseCount * replicates;
  const columns = MEASURES.slice(0, plan.onePass ? 1 : undefined).map((name) =>
    name === 'totalFraction' || measures.includes(name) ? new Float64Array(runCount) : undefined,
  );
  const take = ({ population, replicates: [from, to], courses }: SweepJob, rows: Float64Array): void => {
    for (let replicate = from, at = 0; replicate < to; replicate++) {
      for (let course = courses[0]; course < courses[1]; course++, at += columns.length) {
        const run = (population * courseCount + course) * replicates + replicate;
        for (let column = 0; column < columns.length; column++) {
          const values = columns[column];
          if (values) values[run] = rows[at + column];
        }
      }
    }
  };
  await runJobs(
    { task: 'sweep', plan, networks, sizes, jobs: sweepJobs(plan, sizes, replicates), title: 'Sweeping', take },
    options,
  );

  const runs = Object.fromEntries(columns.flatMap((values, column) => (values ? [[MEASURES[column], values]] : [])));
  return {
    scenario,
    axes: labelled(axes, registries),
    people: (point) => sizes[Math.floor(point / courseCount)].nodeCount,
    replicates,
    measures,
    major,
    runs: runs as Sweep['runs'],
  };
}

/** A parameter that is swept is written out even at its default. */
function labelsOf(registry: Registry<unknown>, choices: readonly Choice[]): string[] {
  return choices.map((choice) => {
    const varies = (key: string): boolean =>
      typeof choice[key] === 'number' &&
      choices.some((other) => other.kind === choice.kind && other[key] !== choice[key]);
    return registry.format(choice, Object.keys(choice).filter(varies));
  });
}

function labelled(axes: Axes, { distributions, laws, generators }: Registries): Sweep['axes'] {
  const registries: Record<string, Registry<unknown> | undefined> = {
    generate: generators,
    barriers: barrierSources(distributions),
    law: laws,
    recoverySpread: distributions,
    latencySpread: distributions,
  };
  return Object.fromEntries(
    Object.entries(axes).map(([key, values]) => [
      key,
      registries[key] ? labelsOf(registries[key], values as Choice[]) : values,
    ]),
  ) as Sweep['axes'];
}
