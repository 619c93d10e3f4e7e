import { checkMeasures, type MeasureName } from '@infection-percolation/analysis';
import type { Clock } from '@infection-percolation/core';
import type { Observations } from '@infection-percolation/io';
import {
  type CheckedScenario,
  checkScenario,
  FIT_DEFAULTS,
  type FreeSetting,
  joinEnds,
  type Ranged,
  resolveRanges,
  type Scenario,
  secondsIn,
  withDatesFrom,
  withNumbers,
} from '@infection-percolation/scenario';
import { InputError, withoutRepeats } from '@infection-percolation/settings';
import { environmentOf } from '../environment.ts';
import type { ParallelOptions } from '../executors/options.ts';
import type { Payload } from '../executors/task.ts';
import { withPeopleChosen } from '../sweep/choose-people.ts';
import { type PreparedSweep, prepareSweep } from '../sweep/prepare-sweep.ts';
import { checkPossible, clocksOf, type FitSettings, fitSettingsOf, readData, targetOf } from './data.ts';
import { type FitJob, type FitPlan, fitTask, runnerOf } from './fit-task.ts';
import { valueAt } from './priors.ts';
import { rowsIn, type Target } from './target.ts';

/** A fit that is checked and has its data and its network, but no runs yet. */
export interface PreparedFit {
  /** With every setting resolved, and a range for each that is free. */
  readonly scenario: Scenario;
  readonly free: readonly FreeSetting[];
  readonly payload: Payload<FitPlan, FitJob>;
  /** About what one run costs. */
  readonly effort: number;
  readonly runs: number;
  readonly seed: number;
  /** The name of each column, and the time of each row and step of the forecast as the data would have it. */
  readonly columns: readonly string[];
  readonly labels: readonly (number | string)[];
  readonly clock: Clock | undefined;
  readonly isPersonal: PreparedSweep['isPersonal'];
  /** Where the data have dates and the lead is fixed: when the runs start, in seconds since 1970. */
  readonly startsAt: number | undefined;
}

export async function prepareFit(input: Scenario, options: ParallelOptions): Promise<PreparedFit> {
  const own = { ...options, onNotice: withoutRepeats(options.onNotice), onStart: undefined };
  const environment = environmentOf(own);
  const { registries, onNotice } = environment;
  const { data, startsAt, ...ranged } = await withData(
    { ...input, sweep: undefined, by: undefined, every: undefined },
    own,
  );
  const { free, low, high } = ranged;
  const paths = free.map(({ path }) => path);
  const at = (values: readonly number[]): CheckedScenario => withNumbers(low, paths, values);
  const settings = fitSettingsOf(checkScenario(ranged.resolved, registries));
  if (free.length === 0)
    throw new InputError('no setting is free, so there is nothing to fit. Give one a range, as in --rate 0.5..3.');

  // Halfway, since whatever holds of both ends holds there.
  const middle = free.map(({ low: from, high: to, isWhole }) => (isWhole ? Math.round : Number)((from + to) / 2));
  const sweep = withPeopleChosen(await prepareSweep({ ...at(middle), result: input.result }, own, [low, high]), own);
  const { networks, sizes, clock } = sweep;
  const start = networks[0]?.timeSpan?.[0] ?? 0;
  const { scale, usualLead } = data ? clocksOf(data, unitOf(data, clock, low), start) : { scale: 1, usualLead: 0 };
  const { target, labels } = targetOf(settings, data, scale, { onNotice });
  const { lead = usualLead, reporting = 1, runs = FIT_DEFAULTS.runs, observe = {} } = settings;
  if (lead < 0)
    throw new InputError(
      `the first row's time is ${labels[0]}, which is before the run. Say how long after its start that row comes, with --lead.`,
    );
  checkUntil(low.until, start + (fitSettingsOf(high).lead ?? lead) + (target.times.at(-1) ?? 0));
  const stages = low.disease.stages && Object.keys(low.disease.stages);
  blame('total', () =>
    checkMeasures(
      target.totals.map(({ measure }) => measure),
      stages,
    ),
  );
  const nodes = free.find(({ name }) => name === 'generate.nodes');
  if (nodes || !free.some(({ setting, isWhole }) => setting === 'generate' && isWhole))
    checkPossible(target, Object.keys(observe), nodes?.high ?? sizes[0].nodeCount, sweep.wanes);

  const plan = {
    ...modelOf(sweep),
    drawn: paths,
    target,
    observer: { lead, reporting },
    measures: measuresOf(target),
  };
  const payload = { task: fitTask, plan, networks, sizes };
  tryOut(payload, [middle, ...[0, 1].map((share) => free.map((setting) => valueAt(setting, share)))], own);

  // The check puts them in their usual order.
  const { fit } = checkScenario({ fit: { ...settings, ...(data && { lead, reporting, sha256: data.sha256 }), runs } });
  const scenario = withRanges({ ...sweep.scenario, sweep: undefined, fit } as Scenario, free);
  await options.onStart?.(scenario);
  return {
    scenario,
    free,
    payload,
    effort: sweep.efforts[0],
    runs,
    seed: low.seed,
    columns: Object.keys(observe),
    labels,
    clock,
    isPersonal: sweep.isPersonal,
    startsAt,
  };
}

/** The data come first, since their dates give the scenario a unit, and give its own dates their place. */
async function withData(
  input: Scenario,
  options: ParallelOptions,
): Promise<Ranged & Pick<PreparedFit, 'startsAt'> & { data?: Observations }> {
  const environment = environmentOf(options);
  const { network, fit } = input;
  const timeUnit = network?.timeUnit ?? 'd';
  const own = await resolveRanges({ network: { timeUnit }, fit }, environment);
  const settings: FitSettings = fitSettingsOf(own.low);
  const data = await readData(settings, network?.missing && [network.missing].flat(), options);
  const hasClock =
    data?.isDated &&
    network?.file !== undefined &&
    (await environment.files?.readClock(network as CheckedScenario['network'], environment));
  if (!data?.isDated || hasClock) return { ...(await resolveRanges(input, environment)), data, startsAt: undefined };

  const startsAt = own.free.some(({ name }) => name === 'lead')
    ? undefined
    : data.times[0] - (settings.lead ?? 0) * secondsIn(timeUnit);
  const dated = withDatesFrom({ ...input, network: { ...network, timeUnit } }, startsAt, secondsIn(timeUnit));
  return { ...(await resolveRanges(dated, environment)), data, startsAt };
}

/** The seconds in a plain 1. Only data with dates need that to be known. */
function unitOf(data: Observations, clock: Clock | undefined, { network }: CheckedScenario): number | undefined {
  const seconds = clock?.seconds ?? (network.timeUnit === undefined ? undefined : secondsIn(network.timeUnit));
  if (data.isDated && seconds === undefined)
    throw new InputError(
      'the data have dates, but the network does not say what a plain 1 is. Give that, as in --time-unit s.',
      { setting: 'timeUnit' },
    );
  return seconds;
}

function checkUntil(until: number, end: number): void {
  if (until < end)
    throw new InputError(
      `the runs would stop at ${until}, but the data and any forecast go on to ${end}. Leave it out, or give a later time.`,
      { setting: 'until' },
    );
}

function withRanges(scenario: Scenario, free: readonly FreeSetting[]): Scenario {
  const paths = free.map(({ path }) => path);
  const [lows, highs] = [free.map(({ low }) => low), free.map(({ high }) => high)];
  return joinEnds(withNumbers(scenario, paths, lows), withNumbers(scenario, paths, highs));
}

function modelOf({ plan: { populations, outbreak, outbreaks, indexCases, indexRule, engine, chosen } }: PreparedSweep) {
  return { populations, outbreak, outbreaks, indexCases, indexRule, engine, chosen };
}

/** The totals that were given, and how many are infected and come into each observed stage. */
function measuresOf({ totals, columns }: Target): MeasureName[] {
  const states = columns.map(({ series }) => series.replace(/^new:/, ''));
  const stages = states.filter(
    (state) => !['susceptible', 'infected', 'detected', 'away', 'vaccinated'].includes(state),
  );
  const further: MeasureName[] = ['infections', ...stages.map((stage) => `ever:${stage}` as const)];
  return [...new Set([...totals.map(({ measure }) => measure), ...further])];
}

/** Makes one run, so that a fault in the scenario or in what is observed is told now. */
function tryOut(
  { plan, networks }: Payload<FitPlan, FitJob>,
  candidates: readonly number[][],
  options: ParallelOptions,
): void {
  const { prepare, look } = runnerOf(plan, networks, environmentOf(options).registries);
  const faults: unknown[] = [];
  for (const values of candidates) {
    let prepared: ReturnType<typeof prepare>;
    try {
      prepared = prepare({ number: 0, values });
    } catch (error) {
      faults.push(error);
      continue;
    }
    blame(rowsIn(plan.target) > 0 ? 'observe' : 'total', () => look(prepared, 'summaries'), true);
    return;
  }
  throw faults[0];
}

/** Has a fault name a setting; with `unlessNamed`, only one that names none. */
function blame(setting: string, check: () => unknown, unlessNamed = false): void {
  try {
    check();
  } catch (error) {
    throw error instanceof InputError && !(unlessNamed && error.setting)
      ? new InputError(error.message, { setting })
      : error;
  }
}
