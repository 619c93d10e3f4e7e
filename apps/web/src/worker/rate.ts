// The contacts of a log change in time, so no formula gives its R0. The rate that has some R0 is found by simulation.
import { contactByDay } from '@infection-percolation/core/internal';
import { overrideScenario, scenarioRunner } from '@infection-percolation/scenario/internal';
import { InputError } from '@infection-percolation/settings/internal';
import type { Flags } from '../settings/flags.ts';
import type { Request } from './request.ts';

/** How many outbreaks each round simulates. The early rounds only have to come near. */
const ROUNDS = [25, 25, 50, 50, 100, 200, 800];
/** A round changes the rate by this factor at most. */
const MOST_CHANGE = 5;
/** The last round must come within this share of the R0. It is made again up to so many times, with the same random draws. */
const [TOLERANCE, MOST_REPEATS] = [0.1, 4];

/** A day is a day off if it has less than this share of the busiest day's time in contact. */
const QUIET_SHARE = 0.1;
/** A log of more working days keeps its own calendar, with its weekends and holidays. */
const MOST_WORKING_DAYS = 20;

/** The flags that play a log's working days from Monday to Friday. A log with six in a row is of a place that has no weekend. */
export async function workingWeeksOf({ whole, environment }: Request): Promise<Flags> {
  const { days, repeat, ...once } = whole.network ?? {};
  if (days) return {};
  const { outbreak } = await scenarioRunner(environment)({ network: once, disease: { rate: '0.2/h', recovery: '1d' } });
  const contact = contactByDay(outbreak.network, Number(repeat));
  const least = QUIET_SHARE * Math.max(...contact);
  const working = contact.flatMap((time, at) => (time > least ? at + 1 : []));
  if (!working.length || working.length > MOST_WORKING_DAYS || working.some((day, at) => working[at + 5] === day + 5))
    return {};
  const weeks = Array.from({ length: Math.ceil(working.length / 5) }, (_, week) =>
    [0, 1, 2, 3, 4].map((day) => working[(5 * week + day) % working.length]),
  );
  return { days: [weeks.map((week) => `${week},0,0`).join()] };
}

/** The days as they go on from each day with contacts in the first week. Someone who is infected just before a weekend infects fewer. */
function weeksFrom(days: readonly number[]): (readonly number[])[] {
  const weeks = days.slice(0, 7).flatMap((day, at) => (day > 0 ? [[...days.slice(at), ...days.slice(0, at)]] : []));
  return weeks.length > 0 ? weeks : [days];
}

/** The rate at which an index case, drawn at random, infects `r0` others on average if nothing is done. It is written as its field takes it. */
export async function rateFor(
  r0: number,
  { panes: [{ scenario }], whole, environment }: Request,
  onProgress: (done: number) => void,
): Promise<string> {
  const given = whole.network?.days as readonly number[] | undefined;
  const starts = (given ? weeksFrom(given) : [undefined]).map((days) => ({
    run: scenarioRunner(environment),
    untouched: {
      ...scenario,
      network: { ...scenario.network, days },
      interventions: [],
      policies: undefined,
      policy: undefined,
    },
  }));
  const [all, last] = [ROUNDS.reduce((sum, count) => sum + count), ROUNDS.length - 1];
  let [rate, mean, done] = [0.2, 0, 0];
  for (let round = 0; round <= last + MOST_REPEATS; round++) {
    const count = ROUNDS[Math.min(round, last)];
    mean = 0;
    for (let replicate = 0; replicate < count; replicate++) {
      const { run, untouched } = starts[replicate % starts.length];
      const trial = overrideScenario(untouched, { disease: { rate: `${rate}/h` }, indexRule: 'random:1' });
      const { node, infector } = (await run(trial, replicate)).outbreak.infections;
      mean += infector.filter((source) => source === node[0]).length / count;
      onProgress(Math.min(1, ++done / all));
    }
    rate *= Math.min(MOST_CHANGE, Math.max(1 / MOST_CHANGE, r0 / mean));
    if (round < last) continue;
    if (Math.abs(mean / r0 - 1) <= TOLERANCE) return `${Number(rate.toPrecision(2))}/h`;
    // So far short, more rounds would only keep the user waiting.
    if (mean < r0 / 1.5) break;
  }
  throw new InputError(
    `on this log a case infects about ${Number(mean.toPrecision(2))} others, even at a very high rate. Give a lower R0.`,
  );
}
