import { orderMeasures } from '@infection-percolation/analysis';
import { withSettings } from '@infection-percolation/scenario';
import { type BatchRunner, withExecutor } from '../executors/executor.ts';
import type { ParallelOptions } from '../executors/options.ts';
import { type PreparedSweep, prepareSweep } from '../sweep/prepare-sweep.ts';
import type { Sweep } from '../sweep/sweep.ts';
import { runSweep } from '../sweep/sweep-scenario.ts';
import { settingsAt } from '../sweep/sweep-summary.ts';
import type { Trace } from '../sweep/trace.ts';
import { COSTS } from './differences.ts';

/** A curve takes the first replicates: at most so many, with about so many people and contacts between them. */
const [MOST_REPLICATES, BUDGET] = [100, 2e7];

/** The first outbreaks at a sweep's first point. */
export interface Traces {
  /** By replicate. */
  readonly outbreaks: readonly Trace[];
  idOf(node: number): string;
}

const kept = new WeakMap<Sweep, Traces>();

/** Runs a sweep whose jobs also bring back the costs, and the traces of its first outbreaks. */
export async function tracedSweep(
  { plan, ...prepared }: PreparedSweep,
  executor: BatchRunner,
  options: ParallelOptions,
): Promise<Sweep> {
  const [[{ nodeCount, edgeCount }], [network]] = [prepared.sizes, prepared.networks];
  const traced = Math.min(prepared.replicates, MOST_REPLICATES, Math.ceil(BUDGET / (nodeCount + 10 * edgeCount)));
  const outbreaks: Trace[] = [];
  const sweep = await runSweep(
    { ...prepared, plan: { ...plan, measures: orderMeasures([...plan.measures, ...COSTS]), traced, onePass: false } },
    executor,
    options,
    outbreaks,
  );
  // Generated people are numbered.
  kept.set(sweep, { outbreaks, idOf: (node) => network?.idOf(node) ?? String(node) });
  return sweep;
}

/** A sweep that came from elsewhere has none, and its first point is run again. */
export async function tracesOf(sweep: Sweep, options: ParallelOptions): Promise<Traces> {
  const own = { registries: options.registries };
  // It is a result already, so an intervention that acts only at its other points is no error.
  const result = { madeWith: 'a sweep', files: [] };
  const again = async (executor: BatchRunner): Promise<Sweep> =>
    tracedSweep(
      await prepareSweep(
        withSettings({ ...sweep.scenario, every: undefined, by: undefined, result }, settingsAt(sweep, 0)),
        own,
      ),
      executor,
      own,
    );
  return kept.get(sweep) ?? tracesOf(await withExecutor(options, again), options);
}
