// Which columns of a table of cases hold the counts, the times, and whether anyone was counting.
import { InputError, parseNumber, quote, suggest } from '@infection-percolation/settings';
import { isCompactDate } from '../networks/times.ts';
import { type Column, findGiven, inFlag, isNumeric, labelOf } from '../table/columns.ts';
import { wordsOf } from '../table/names.ts';
import { SECONDS_A_DAY } from '../table/values.ts';

export const ISO_WEEK: RegExp = /^(\d{4})-?W(\d\d)$/i;
export const NO: RegExp = /^(false|f|no|n|0|falsch|faux)$/i;
const YES = /^(true|t|yes|y|1|wahr|vrai)$/i;
const UNITS: Readonly<Record<string, number>> = { week: 7 * SECONDS_A_DAY, day: SECONDS_A_DAY, hour: 3600 };

export interface FoundColumns {
  readonly observed: readonly Column[];
  /** A line list has none: each observed column holds times. */
  readonly time: Column | undefined;
  /** Whether that column was taken only for want of a better one. */
  readonly isGuess?: boolean;
  /** A column that says, in words such as FALSE, at which times nothing was recorded. */
  readonly recorded?: Column;
}

const hasWord = ({ name }: Column, words: RegExp): boolean => wordsOf(name).some((word) => words.test(word));
const isNamedTime = (column: Column): boolean => hasWord(column, /^(t|time|date|days?|(epi|iso)?weeks?|hours?|step)$/);
const isNamedId = (column: Column): boolean => hasWord(column, /^(id|node|case|person|patient|name)$/);
const holdsDates = ({ content, cells }: Column): boolean =>
  content === 'date' || (cells.length > 0 && cells.every((cell) => isCompactDate(cell) || ISO_WEEK.test(cell)));

/** A spreadsheet's number for the first day of 1970, and for a day late in this century. */
export const SERIAL_DAYS: readonly [number, number] = [25_569, 70_000];

/** Whether a column of dates has lost its format in a spreadsheet, and shows their numbers. */
export function holdsSerials(column: Column): boolean {
  const [first, last] = SERIAL_DAYS;
  return (
    hasWord(column, /^(date|datum|onset)$/) && column.cells.every((cell) => Number(cell) > first && Number(cell) < last)
  );
}

/** The seconds in a plain 1 of a column whose name tells, as "week" does. */
export function unitNamedBy(column: Column): number | undefined {
  return Object.entries(UNITS).find(([unit]) => hasWord(column, new RegExp(`^(epi|iso)?${unit}s?$`)))?.[1];
}

export function findColumns(
  path: string,
  all: readonly Column[],
  wanted: readonly string[],
  timeColumn: string | undefined,
): FoundColumns {
  const names = all.map(({ name }) => name);
  const given = (name: string, setting: string): Column => {
    const column = all[findGiven(names, name) ?? -1];
    if (column) return column;
    const remedy = names.some(Boolean)
      ? suggest(name, names.filter(Boolean))
      : 'It has no header, so give a number, from 1.';
    throw new InputError(`${path} has no column ${quote(name)}. ${remedy}`, { setting });
  };
  if (wanted.length === 0) {
    const likely = all.find(
      (column) => isNumeric(column) && !isNamedTime(column) && !isNamedId(column) && column.at > 0,
    );
    throw new InputError(
      `say what a column of ${path} counts, as in --observe ${inFlag(likely ?? all[all.length - 1])}=new:infected. It has ${all.map(labelOf).join(', ')}.`,
      { setting: 'data' },
    );
  }
  const observed = wanted.map((name) => given(name, 'observe'));
  const others = all.filter((column) => !observed.includes(column));
  const recorded = others.find(
    ({ key, cells }) =>
      /^(is)?(report(ing|ed)|recorded|observed)$/.test(key) &&
      cells.some((cell) => /\D/.test(cell)) &&
      cells.every((cell) => YES.test(cell) || NO.test(cell)),
  );
  const named = timeColumn === undefined ? undefined : given(timeColumn, 'timeColumn');
  if (named ? observed.includes(named) : observed.some((column) => holdsDates(column) || holdsSerials(column)))
    return { observed, time: undefined };

  const time = named ?? others.find(holdsDates) ?? others.find((column) => isNumeric(column) && isNamedTime(column));
  if (time) return { observed, time, recorded };
  if (observed.every(isNamedTime) || others.some(isNamedId)) return { observed, time: undefined };
  const isRising = ({ cells }: Column): boolean =>
    cells.every((cell, row) => row === 0 || parseNumber(cell) > parseNumber(cells[row - 1]));
  const guess = others.find((column) => isNumeric(column) && isRising(column)) ?? others.find(isNamedTime);
  if (guess) return { observed, time: guess, isGuess: true, recorded };
  throw new InputError(
    `${path} has no column of times or dates. Add one, or name it with --time-column. If each row is one case, give --time-column ${inFlag(observed[0])}.`,
  );
}
