import type { Network } from '@infection-percolation/core';
import {
  checkSweep,
  type Scenario,
  SWEEP_DEFAULTS,
  scenarioResolver,
  withModuleNames,
  withSettings,
} from '@infection-percolation/scenario';
import { environmentOf } from '../environment.ts';
import type { ParallelOptions } from '../executors/options.ts';
import { labelled } from './axis-labels.ts';
import { sizeOf } from './grid.ts';
import { checkSize, type PlannedSweep, planSweep } from './plan-sweep.ts';
import { withPosterior } from './posterior.ts';
import type { Sweep } from './sweep.ts';
import type { SweepShape } from './sweep-jobs.ts';

/** A sweep that is checked and has its networks, but no runs yet. */
export interface PreparedSweep
  extends SweepShape,
    Pick<Sweep, 'scenario' | 'axes' | 'measures' | 'major' | 'runCount' | 'clock'> {
  readonly networks: readonly Network[];
  readonly sizes: PlannedSweep['sizes'];
  readonly wanes: boolean;
}

export async function prepareSweep(input: Scenario, options: ParallelOptions): Promise<PreparedSweep> {
  const environment = environmentOf(options);
  const { registries, onNotice } = environment;
  const { posterior } = checkSweep({ sweep: input?.sweep }, registries).first.sweep ?? {};
  const { scenario: resolved, draws } =
    posterior === undefined
      ? { scenario: await scenarioResolver(environment)(input), draws: undefined }
      : await withPosterior(input, posterior, environment);
  const { first, axes } = checkSweep(resolved, registries);
  const { replicates = SWEEP_DEFAULTS.replicates, major = SWEEP_DEFAULTS.major } = first.sweep ?? {};
  checkSize(axes, replicates);
  const planned = await planSweep(first, axes, first.sweep?.measures, environment);
  const { networks, sizes, efforts, contacts, measures, wanes, isRandom } = planned;
  const plan = { ...planned.plan, ...(draws && { drawn: draws.paths, draws: draws.rows }) };

  if (replicates > 1 && !draws && !isRandom()) {
    onNotice?.(
      'nothing is random here, so every replicate is the same. Draw the barriers, or leave the index case to the seed.',
    );
  }
  const sweep = { replicates, measures, major, ...(draws && { posterior, sha256: draws.sha256 }) };
  const settled = { network: contacts.settings, barriers: contacts.barriers, sweep };
  const scenario = withModuleNames(
    withSettings({ ...first, ...settled, theory: undefined, threshold: undefined, fit: undefined }, axes),
    registries,
  );
  await options.onStart?.(scenario);
  const runCount = plan.populations.length * sizeOf(plan.outbreaks) * replicates;
  const shape = { axes: labelled(axes, registries), replicates, runCount, clock: networks[0]?.clock };
  return { ...shape, scenario, measures, major, plan, networks, sizes, efforts, wanes };
}
