import { curve, type Spread, spreadOf } from '@infection-percolation/analysis';
import type { Clock, Outbreak } from '@infection-percolation/core';
import { builtIn, withSettings } from '@infection-percolation/io';
import { scenarioRunner } from '../run/run-scenario.ts';
import { settingsAt } from '../sweep/sweep-summary.ts';
import type { ParallelOptions } from '../work/run-jobs.ts';
import type { Comparison } from './compare-scenarios.ts';

/** The number who are infectious over time in one scenario, and when its interventions held in replicate 0. */
export interface ComparedCurve {
  readonly name: string;
  readonly times: readonly number[];
  /** Over the replicates, at each time. */
  readonly infectious: readonly Spread[];
  readonly replicates: number;
  readonly periods: Outbreak['periods'];
  readonly clock: Clock | undefined;
}

const STEPS = 300;
/** A curve takes the first replicates: at most so many, with about so many people and contacts between them. */
const [MOST_REPLICATES, BUDGET] = [100, 2e7];

/** The curves of a comparison, on one clock, each at the first point of its sweep. */
export async function comparedCurves(
  { sweeps, replicates }: Comparison,
  { registries = builtIn, onProgress }: ParallelOptions = {},
): Promise<ComparedCurve[]> {
  const ends = sweeps
    .map(({ sweep }) => spreadOf(sweep.readRuns('endTime', 0, new Float64Array(replicates))))
    .map(({ median, p95 }) => (sweeps[0].sweep.scenario.disease?.recovery === Infinity ? median : p95));
  const run = scenarioRunner({ registries });
  const curves: ComparedCurve[] = [];
  let times: number[] | undefined;
  for (const [place, { name, sweep }] of sweeps.entries()) {
    const scenario = withSettings(sweep.scenario, settingsAt(sweep, 0));
    const first = (await run(scenario)).outbreak;
    const { start, network } = first;
    times ??= Array.from({ length: STEPS + 1 }, (_, step) => start + (step / STEPS) * (Math.max(...ends) - start || 1));
    const count = Math.min(
      replicates,
      MOST_REPLICATES,
      Math.ceil(BUDGET / (network.nodeCount + 10 * network.edgeCount)),
    );
    const counts = [curve(first, { times }).infectious];
    while (counts.length < count) {
      onProgress?.('Tracing the curves', (place + counts.length / count) / sweeps.length);
      counts.push(curve((await run(scenario, counts.length)).outbreak, { times }).infectious);
    }
    const point = Object.entries(settingsAt(sweep, 0)).map(
      ([key, value]) => `${key} ${value === Infinity ? 'inf' : value}`,
    );
    curves.push({
      name: [name, ...point].join(', '),
      times,
      replicates: count,
      periods: first.periods,
      clock: network.clock,
      infectious: times.map((_, step) => spreadOf(counts.map((own) => own[step]))),
    });
  }
  return curves;
}
