import { InputError, parseDateTime, quote } from '@infection-percolation/settings';
import { builtIn } from '../modules/registries.ts';
import { checkSweep } from '../settings/check.ts';
import { endsOf, type FreeSetting, freeSettingsOf } from '../settings/free.ts';
import { mapTexts } from '../settings/ranges.ts';
import type { CheckedScenario, Scenario } from '../settings/table.ts';
import type { Environment } from './environment.ts';
import { scenarioResolver } from './resolve.ts';

/** A scenario whose ranges are understood. */
export interface Ranged {
  /** Its tables are read and its units gone, and each free setting is at its low end. */
  readonly resolved: Scenario;
  /** That, checked, with the first value of any list; and the same at the high ends. */
  readonly low: CheckedScenario;
  readonly high: CheckedScenario;
  readonly free: readonly FreeSetting[];
}

/** Like `scenarioResolver`, for a scenario that may have `low..high` in it. */
export async function resolveRanges(scenario: Scenario, environment: Environment): Promise<Ranged> {
  const { registries = builtIn } = environment;
  const resolve = scenarioResolver(environment);
  const [lowEnd, highEnd] = endsOf(scenario) ?? [scenario];
  const resolved = await resolve(lowEnd);
  const low = checkSweep(resolved, registries).first;
  const high = highEnd ? checkSweep(await resolve(highEnd), registries).first : low;
  return { resolved, low, high, free: freeSettingsOf(low, high, registries) };
}

const DATE = /(?<![\w-])\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d)?)?/g;

/** A scenario, which may be unchecked, whose dates count from the one on which its runs start. `unit` and `start` are in seconds. */
export function withDatesFrom(scenario: Scenario, start: number | undefined, unit: number): Scenario {
  const timeOf = (date: string): string => {
    const seconds = parseDateTime(date)?.seconds ?? Number.NaN;
    if (Number.isNaN(seconds)) throw new InputError(`${quote(date)} is not a date. Write one such as 2024-03-01.`);
    if (start !== undefined) return String((seconds - start) / unit);
    throw new InputError(
      `the date ${date} has no fixed place in a run while the lead is free. Give one lead, or the time since the start of the run.`,
      { setting: 'interventions' },
    );
  };
  const keys = (['interventions', 'policies', 'until'] as const).filter((key) => scenario[key] !== undefined);
  const changed = keys.map((key) => [key, mapTexts(scenario[key], (text) => text.replace(DATE, timeOf))]);
  return { ...scenario, ...Object.fromEntries(changed) };
}
