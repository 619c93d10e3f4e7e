import {
  type CheckedScenario,
  checkSweep,
  type Environment,
  endsOf,
  type FreeSetting,
  freeSettingsOf,
  type Registries,
  type Scenario,
  scenarioResolver,
  withDatesAs,
} from '@infection-percolation/scenario';
import { InputError, parseDateTime, quote } from '@infection-percolation/settings';

/** A scenario whose ranges are understood. */
export interface Ranged {
  /** Its tables are read and its units gone, and each free setting is at its low end. */
  readonly resolved: Scenario;
  /** That, checked, with the first value of any list; and the same at the high ends. */
  readonly low: CheckedScenario;
  readonly high: CheckedScenario;
  readonly free: readonly FreeSetting[];
}

export async function resolveRanges(
  scenario: Scenario,
  environment: Environment & { readonly registries: Registries },
): Promise<Ranged> {
  const { registries } = environment;
  const resolve = scenarioResolver(environment);
  const [lowEnd, highEnd] = endsOf(scenario) ?? [scenario];
  const resolved = await resolve(lowEnd);
  const low = checkSweep(resolved, registries).first;
  const high = highEnd ? checkSweep(await resolve(highEnd), registries).first : low;
  return { resolved, low, high, free: freeSettingsOf(low, high, registries) };
}

/** A scenario whose dates count from the one on which its runs start. `unit` and `start` are in seconds. */
export function withDatesFrom(scenario: Scenario, start: number | undefined, unit: number): Scenario {
  return withDatesAs(scenario, (date) => {
    const seconds = parseDateTime(date)?.seconds ?? Number.NaN;
    if (Number.isNaN(seconds)) throw new InputError(`${quote(date)} is not a date. Write one such as 2024-03-01.`);
    if (start === undefined)
      throw new InputError(
        `the date ${date} has no fixed place in a run while the lead is free. Give one lead, or the time since the start of the run.`,
        { setting: 'interventions' },
      );
    return (seconds - start) / unit;
  });
}
