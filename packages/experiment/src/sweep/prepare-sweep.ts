import type { Network } from '@infection-percolation/core';
import {
  builtIn,
  checkSweep,
  MEASURES,
  type MeasureName,
  type Scenario,
  SWEEP_MEASURES,
  withModuleNames,
  withSettings,
} from '@infection-percolation/io';
import { unitSettler } from '../population/clock.ts';
import type { NetworkSize } from '../population/memory.ts';
import { checkParallelOptions, type ParallelOptions } from '../work/run-jobs.ts';
import { labelled } from './axis-labels.ts';
import { sizeOf } from './grid.ts';
import { checkSize, planSweep } from './plan-sweep.ts';
import type { SweepShape } from './sweep-jobs.ts';
import type { Sweep } from './sweep-scenario.ts';

/** A sweep that is checked and has its networks, but no runs yet. */
export interface PreparedSweep
  extends SweepShape,
    Pick<Sweep, 'scenario' | 'axes' | 'measures' | 'major' | 'runCount' | 'clock'> {
  readonly networks: readonly Network[];
  readonly sizes: readonly NetworkSize[];
  /** The measures that are kept of each run: those asked for, and always `totalFraction`. */
  readonly columns: readonly MeasureName[];
}

export async function prepareSweep(input: Scenario, options: ParallelOptions): Promise<PreparedSweep> {
  const { registries = builtIn, onNotice, onProgress } = options;
  const { first, axes } = checkSweep(await unitSettler(registries)(input), registries);
  const wanes = (axes.immunity ?? [first.disease.immunity]).some(Number.isFinite);
  const { replicates = 1, measures = wanes ? SWEEP_MEASURES : MEASURES, major = 0.1 } = first.sweep ?? {};
  checkParallelOptions(options);
  checkSize(axes, replicates);
  const columns = SWEEP_MEASURES.filter((name) => name === 'totalFraction' || measures.includes(name));
  const { plan, networks, sizes, efforts, contacts, isRandom } = await planSweep(
    first,
    axes,
    columns.length === 1,
    registries,
    {
      onNotice,
      onProgress,
    },
  );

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
  const runCount = plan.populations.length * sizeOf(plan.courses) * replicates;
  return {
    scenario,
    axes: labelled(axes, registries),
    replicates,
    measures,
    major,
    runCount,
    columns,
    plan,
    networks,
    sizes,
    efforts,
    clock: networks[0]?.clock,
  };
}
