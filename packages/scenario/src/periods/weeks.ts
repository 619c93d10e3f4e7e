// Numbered weeks. Week 1 has the 4th of January in it, and starts on a Monday (ISO 8601) or on a Sunday (the CDC's MMWR).
import { UTCDateMini } from '@date-fns/utc/date/mini';
import { addWeeks } from 'date-fns/addWeeks';
import { startOfWeek } from 'date-fns/startOfWeek';

export type Weeks = 'iso' | 'mmwr';

export const WEEK = 604_800;

const MARK = String.raw`(?:[kce]?w|wk|se?|(?:epi ?)?week|woche|semaine|semana)\.?[ -]?`;
const YEAR = String.raw`(?<year>(?:1[6-9]|20)\d\d)`;
const SEASON = String.raw`(?<season>[-/–_](?:\d\d){1,2})?`;
const NUMBER = String.raw`(?<week>\d\d?)`;
const patternsOf = (...forms: string[]): RegExp[] => forms.map((form) => new RegExp(`^${form}$`, 'i'));
const MARKED = patternsOf(`${YEAR}${SEASON}[-_/, ]*${MARK}${NUMBER}`, `${MARK}${NUMBER}(?:[-_/, ]+| of )${YEAR}`);
const UNMARKED = patternsOf(`${YEAR}[-_/. ]?${NUMBER}`, `${NUMBER}[-_/. ]${YEAR}`);

/** A week as it is written. In a season, `year` is the first of the two. */
export interface Week {
  readonly year: number;
  readonly week: number;
  readonly isOfSeason: boolean;
}

/** Reads `2023-W8`, `KW 08/2019` or `2022/23 W40`; and `202301` or `2023-01` too, if it `isKnown` to be a week. */
export function parseWeek(text: string, isKnown = false): Week | undefined {
  const parts = [...MARKED, ...(isKnown ? UNMARKED : [])].find((form) => form.test(text))?.exec(text)?.groups;
  return parts && { year: Number(parts.year), week: Number(parts.week), isOfSeason: parts.season !== undefined };
}

/** `Week 8` as `8`. */
export const withoutMark = (text: string): string => text.replace(new RegExp(`^${MARK}(?=\\d)`, 'i'), '');

/** Seconds since 1970. NaN if the year has no such week. */
function startOf(year: number, week: number, weeks: Weeks): number {
  const first = (own: number): Date =>
    startOfWeek(new UTCDateMini(own, 0, 4), { weekStartsOn: weeks === 'iso' ? 1 : 0 });
  const start = addWeeks(first(year), week - 1);
  return week >= 1 && start < first(year + 1) ? start.getTime() / 1000 : Number.NaN;
}

/** The number with which a list of weeks begins, if it runs past the end of a year and stops short of that number. Else 0. */
export function wrapOf(numbers: readonly number[]): number {
  const steps = numbers.slice(1).map((week, at) => ((week - numbers[at] + 53) % 53 <= 26 ? 1 : -1));
  const list = steps.reduce((sum, step) => sum + step, 0) < 0 ? numbers.toReversed() : numbers;
  const wraps = list.some((week, at) => list[at - 1] >= 50 && week <= 3);
  return wraps && !list.some((week, at) => week === list[0] && list[at - 1] === week - 1) ? list[0] : 0;
}

/** When each week starts. Of the `systems`, the first is taken unless a later one leaves out fewer weeks, or alone has a week 53. */
export function startsOf(all: readonly Week[], systems: readonly Weeks[]): { starts: number[]; weeks: Weeks } {
  const wraps = new Map<number, number>();
  for (const { year, isOfSeason } of all) {
    if (wraps.has(year)) continue;
    const wrap = wrapOf(all.flatMap((own) => (own.year === year ? own.week : [])));
    // A calendar year may start or end with a few days of its neighbour's week.
    const isOneYear = all.every((own) => own.year === year);
    wraps.set(year, isOfSeason ? wrap || 27 : isOneYear ? wrap : 0);
  }
  const readings = systems.map((weeks) => {
    const starts = all.map(({ year, week }) => startOf(year + Number(week < (wraps.get(year) ?? 0)), week, weeks));
    const known = new Set(starts);
    const breaks = [...known].filter((start) => !known.has(start + WEEK)).length;
    return { starts, weeks, faults: known.has(Number.NaN) ? all.length + 1 : breaks };
  });
  return readings.reduce((best, other) => (other.faults < best.faults ? other : best));
}
