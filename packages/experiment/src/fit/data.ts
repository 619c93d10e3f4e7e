import { type MeasureName, measureNamed } from '@infection-percolation/analysis';
import { type Observations, readObservations } from '@infection-percolation/io';
import type { CheckedScenario, Scenario } from '@infection-percolation/scenario';
import { InputError, type Listener, quote } from '@infection-percolation/settings';
import { isIncidence, type Target } from './target.ts';
import { timelineOf } from './timeline.ts';

/** The settings of a fit once they are checked, with no range among them. */
export interface FitSettings extends Omit<NonNullable<Scenario['fit']>, 'observe' | 'total' | 'lead' | 'reporting'> {
  readonly observe?: Readonly<Record<string, string>>;
  readonly total?: Readonly<Record<string, number>>;
  readonly lead?: number;
  readonly reporting?: number;
}

export const fitSettingsOf = ({ fit = {} }: CheckedScenario): FitSettings => fit as FitSettings;

/** Reads the data of a fit, if it has more than totals. */
export async function readData(
  settings: FitSettings,
  missing: readonly string[] | undefined,
  listener: Listener,
): Promise<Observations | undefined> {
  const { data: path, observe = {}, total, sha256 } = settings;
  if (path === undefined) {
    const idle = (['observe', 'lead', 'reporting', 'forecast', 'timeColumn', 'dates', 'gaps'] as const).find(
      (key) => settings[key] !== undefined,
    );
    if (total && !idle) return undefined;
    throw new InputError(
      'a fit needs data. Give a table of cases, as in --data cases.csv --observe cases=new:infected.',
      {
        setting: total && idle,
      },
    );
  }
  const { timeColumn, dates } = settings;
  const data = await readObservations(path, { ...listener, columns: Object.keys(observe), timeColumn, dates, missing });
  if (sha256 !== undefined && sha256 !== data.sha256)
    listener.onNotice?.(`${path}: it has changed since this scenario was saved, so the results may differ.`);
  for (const [at, [column, series]] of Object.entries(observe).entries()) {
    const counts = data.counts[at].filter((count) => !Number.isNaN(count));
    if (data.isLineList && !isIncidence(series))
      throw new InputError(
        `a line list counts new cases, and ${quote(series)} is a state. Observe ${column}=new:${series}.`,
        {
          setting: 'observe',
        },
      );
    if (isIncidence(series) && !data.isLineList && isRunningTotal(column, counts))
      throw new InputError(
        `${path}: ${quote(column)} never falls, and so seems a running total, but ${series} counts each case once. Give its differences from row to row, in a column such as "new".`,
      );
  }
  return data;
}

/** Counts that never fall are one if their name says so, or if they level off more smoothly than new cases could. A name with "new" settles it. */
function isRunningTotal(name: string, counts: readonly number[]): boolean {
  if (/(^|[^a-z])new/i.test(name) || counts.some((count, row) => count < counts[row - 1])) return false;
  const [before, last] = counts.slice(-2);
  const levelsOff = last >= 20 && last < 1.02 * before;
  return /(^|[^a-z])cum/i.test(name) || (counts.length >= 10 && (levelsOff || /total/i.test(name)));
}

/** How a run's clock and the data's go together. */
export interface Clocks {
  /** How many of the run's units make one of the data's. */
  readonly scale: number;
  /** The lead where none is given. */
  readonly usualLead: number;
}

/** `seconds` is the length of the run's unit, if that is known, and `start` its first moment. */
export function clocksOf(
  { times: [first], unit, isDated }: Observations,
  seconds: number | undefined,
  start: number,
): Clocks {
  const scale = unit !== undefined && seconds !== undefined ? unit / seconds : 1;
  // Times may be on the clock of a log, or count from its start.
  const usualLead = isDated ? 0 : first * scale - (first * scale >= start ? start : 0);
  return { scale, usualLead };
}

/** What runs are matched to, with the time of each row and step as the data would have it. */
export function targetOf(
  { observe = {}, total = {}, gaps, forecast = 0 }: FitSettings,
  data: Observations | undefined,
  scale: number,
  { onNotice }: Listener,
): { target: Target; labels: (number | string)[] } {
  const totals = Object.entries(total).map(([measure, value]) => ({ measure: measure as MeasureName, value }));
  if (!data) return { target: { times: [], since: [], columns: [], totals }, labels: [] };
  const series = Object.values(observe);
  const options = { areNew: series.map(isIncidence), gaps, forecast: forecast / scale, loneStep: 1 / scale, onNotice };
  const { times, since, counts } = timelineOf(data, options);
  const onRun = (time: number): number => (time - times[0]) * scale;
  const columns = series.map((name, at) => ({ series: name, counts: counts[at] }));
  return {
    target: { times: times.map(onRun), since: since.map(onRun), columns, totals },
    labels: times.map((time) => (data.isDated ? dateOf(time) : Number(time.toPrecision(15)))),
  };
}

/** Seconds since 1970 as a date, with the time of day unless it is midnight. */
export function dateOf(seconds: number): string {
  return new Date(1000 * Math.round(seconds)).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

/** Refuses data with more cases than there are people, where nobody is a case twice. */
export function checkPossible(
  { columns, totals }: Target,
  names: readonly string[],
  people: number,
  wanes: boolean,
): void {
  const refuse = (claim: string, setting: string): never => {
    throw new InputError(
      `${claim}, but there are only ${people.toLocaleString('en')} people, so no setting can give these data. Take a larger population, or check the data.`,
      { setting },
    );
  };
  for (const [at, { series, counts }] of columns.entries()) {
    const known = counts.filter((count) => count >= 0);
    const isSummed = isIncidence(series) && !wanes;
    const most = known.reduce((found, count) => (isSummed ? found + count : Math.max(found, count)), 0);
    if (most > people && (isSummed || !isIncidence(series)))
      refuse(
        `${quote(names[at])} has ${Math.round(most).toLocaleString('en')} ${isSummed ? 'cases in all' : 'people at once'}`,
        'data',
      );
  }
  for (const { measure, value } of totals) {
    const isOfPeople =
      measureNamed(measure).stage !== undefined || (!wanes && ['infections', 'detected'].includes(measure));
    if (isOfPeople && value > people) refuse(`${measure} is ${value.toLocaleString('en')}`, 'total');
  }
}
