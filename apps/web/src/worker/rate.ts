// The contacts of a log change in time, so no formula gives its R0. The rate that has some R0 is found by simulation.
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

const WEEKDAYS = [0, 1, 2, 3, 4];

/** The flags that play a daily repeated log from Monday to Friday only. A longer log has weekends of its own, and needs none. */
export async function workingWeekOf({ whole, environment }: Request): Promise<Flags> {
  const { days, repeat, ...once } = whole.network ?? {};
  if (days) return {};
  const { outbreak } = await scenarioRunner(environment)({ network: once, disease: { rate: '0.2/h', recovery: '1d' } });
  const [start, end] = outbreak.network.timeSpan ?? [0, Infinity];
  const count = Math.ceil((end - start) / Number(repeat) - 1e-9);
  return count <= WEEKDAYS.length ? { days: [`${WEEKDAYS.map((day) => (day % count) + 1)},0,0`] } : {};
}

/** A week as it goes on from each of its days with contacts. Someone who is infected just before a weekend infects fewer. */
function weeksFrom(days: readonly number[]): (readonly number[])[] {
  if (days.length > 7 || !days.some(Boolean)) return [days];
  return days.flatMap((day, at) => (day > 0 ? [[...days.slice(at), ...days.slice(0, at)]] : []));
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
