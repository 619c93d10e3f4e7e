import { GROUPED, InputError, type Listener, quote } from '@infection-percolation/settings';
import { type ReadSettings, readUntilSure } from '../networks/options.ts';
import { TimeReader } from '../networks/times.ts';
import type { Platform } from '../source/platform.ts';
import { type Source, withSource } from '../source/source.ts';
import { type Column, columnsOf, contentOf, findGiven, labelOf } from '../table/columns.ts';
import { MissingValues } from '../table/missing.ts';
import { isTotal } from '../table/names.ts';
import { bodyOf, isRecord } from '../table/open-table.ts';
import type { Row, Table } from '../table/rows.ts';
import { MOST_ROWS, openSmallTable } from '../table/small-table.ts';
import { Tally } from '../table/tally.ts';
import { SECONDS_A_DAY, ValueReader } from '../table/values.ts';
import {
  type FoundColumns,
  findColumns,
  holdsSerials,
  ISO_WEEK,
  NO,
  SERIAL_DAYS,
  unitNamedBy,
} from './find-columns.ts';

/** Which columns of a table of cases to read, and how. */
export interface ObservationOptions extends Listener {
  /** By name, or by number from 1. */
  readonly columns: readonly string[];
  /** By default it is detected. One of `columns` makes the table a line list. */
  readonly timeColumn?: string;
  readonly dates?: 'dmy' | 'mdy';
  readonly missing?: readonly string[];
}

/** Counts over time. */
export interface Observations {
  /** They rise. Dates are seconds since 1970. */
  readonly times: readonly number[];
  readonly isDated: boolean;
  /** The seconds in a plain 1 of the times, where the table tells. */
  readonly unit: number | undefined;
  /** For each column that was asked for, its count at each time; NaN where it has none. */
  readonly counts: readonly (readonly number[])[];
  readonly isLineList: boolean;
  readonly sha256: string;
}

interface Reading {
  readonly path: string;
  readonly table: Table;
  readonly rows: readonly Row[];
  readonly missing: MissingValues;
  timeOf(cell: string, line: number): number;
  isDated(): boolean;
  notice(message: string): void;
}

type Counts = Pick<Observations, 'times' | 'counts'>;

const REMEDIES = { otherwise: 'name the column of the times with --time-column', orderFlag: '--data-dates' };

export function readObservations(platform: Platform, path: string, options: ObservationOptions): Promise<Observations> {
  return withSource(platform, path, options, async (source) => {
    const { table, columns, rows } = await readRows(source, options.columns);
    const found = findColumns(path, columns, options.columns, options.timeColumn);
    const sha256 = await source.stored.sha256();
    const timed = found.time ?? found.observed[0];
    const areSerials = timed.cells.length > 0 && holdsSerials(timed);
    if (areSerials) options.onNotice?.(`${path}: the numbers in ${labelOf(timed)} are taken as a spreadsheet's dates.`);
    return readUntilSure({ dates: options.dates }, async (settings: ReadSettings) => {
      const reader = new TimeReader(path, settings, false, REMEDIES);
      const notices: string[] = [];
      const reading: Reading = {
        path,
        table,
        rows,
        missing: new MissingValues(options.missing),
        timeOf(cell, line) {
          const time = reader.read(sundayOf(cell) ?? cell, line);
          if (Number.isFinite(time) && reader.kind !== 'clock')
            return areSerials ? Math.round((time - SERIAL_DAYS[0]) * SECONDS_A_DAY) : time;
          throw new InputError(
            `${path}:${line}: ${quote(cell)} is no day or time of an outbreak. Write a number, or a date.`,
          );
        },
        isDated: () => areSerials || reader.kind === 'date',
        notice: (message) => notices.push(`${path}: ${message}`),
      };
      const counts = found.time ? byRow(reading, found, found.time) : byCase(reading, found.observed);
      reader.finish();
      for (const notice of notices) options.onNotice?.(notice);
      const isDated = reading.isDated();
      const unit = isDated ? 1 : unitNamedBy(timed);
      return { ...counts, isDated, unit, isLineList: !found.time, sha256 };
    });
  });
}

async function readRows(
  source: Source,
  wanted: readonly string[],
): Promise<{ table: Table; columns: Column[]; rows: Row[] }> {
  const { path } = source;
  const names = wanted.filter((name) => !/^\d+$/.test(name));
  const isWord = (cell: string): boolean => ['text', 'empty'].includes(contentOf(cell));
  const opened = await openSmallTable(
    source,
    (cells) => isWord(cells[0] ?? '') && names.some((name) => findGiven(cells, name, 0) !== undefined),
  );
  const { table } = opened;
  const heads = bodyOf(table, undefined);
  const top = heads.find(({ cells }) => cells.filter(Boolean).length > 1) ?? heads[0];
  const header = opened.header ?? (top?.cells.every(isWord) ? top : undefined);
  const rows: Row[] = [];
  await table.forEachRow((row) => {
    if (!isRecord(row, header) || !row.cells.some(Boolean)) return;
    if (row.cells.slice((header ?? top).cells.length).some(Boolean))
      throw new InputError(
        `${path}:${row.line}: there are too many cells in ${quote(row.text)}. Put quotes round a cell that holds the delimiter.`,
      );
    rows.push(row);
  });
  if (rows.length === 0)
    throw new InputError(`${path} has no rows of data. Give it a row for each time, or for each case.`);
  return { table, columns: columnsOf(header?.cells ?? [], rows.slice(0, MOST_ROWS)), rows };
}

/** A row for each time, in any order. */
function byRow(reading: Reading, { observed, recorded, isGuess }: FoundColumns, time: Column): Counts {
  const { path, missing, notice } = reading;
  if (isGuess) notice(`${labelOf(time)} is taken as the time. For another, give --time-column.`);
  const [untimed, unrecorded] = [new Tally(), new Tally()];
  const rows = reading.rows.flatMap((row) => {
    const cell = row.cells[time.at] ?? '';
    const isNote = row.cells.filter(Boolean).length === 1 && contentOf(cell) === 'text' && !ISO_WEEK.test(cell);
    if (!missing.has(cell) && !isTotal(cell) && !isNote) return { ...row, time: reading.timeOf(cell, row.line) };
    untimed.add(cell, row.line);
    return [];
  });
  if (untimed.count > 0) notice(`left out ${untimed.describe('row')} with no time.`);
  if (rows.length > MOST_ROWS)
    throw new InputError(`${path} has more than ${MOST_ROWS.toLocaleString('en')} times. Sum its rows first.`);
  rows.sort((one, other) => one.time - other.time);
  const again = rows.findIndex((row, at) => row.time === rows[at - 1]?.time);
  if (again >= 0)
    throw new InputError(
      `${path}:${rows[again].line}: the time ${quote(rows[again].cells[time.at])} already has a row, on line ${rows[again - 1].line}. Sum such rows, or keep those of one place. If each row is one case, observe the column of its time.`,
    );
  const isOff = rows.map(({ cells }) => recorded !== undefined && NO.test(cells[recorded.at] ?? ''));
  for (const [at, { line }] of rows.entries()) if (isOff[at]) unrecorded.add('', line);
  if (recorded && unrecorded.count > 0)
    notice(`${labelOf(recorded)} is false in ${unrecorded.describe('row')}, so those counts are taken as unknown.`);
  const counts = observed.map((column) =>
    countsIn(reading, column, rows).map((count, at) => (isOff[at] ? Number.NaN : count)),
  );
  return { times: rows.map((row) => row.time), counts };
}

function countsIn(
  { path, table: { delimiter }, missing, notice }: Reading,
  column: Column,
  rows: readonly Row[],
): number[] {
  const cells = rows.map((row) => (row.cells[column.at] ?? '').normalize('NFKC'));
  // People are counted in whole numbers, so 1,234 among such is no decimal.
  const mark = delimiter === 'semicolon' ? '.' : ',';
  const isGrouped = cells.every((cell) => (GROUPED.test(cell) && cell.includes(mark)) || !/\d[.,]\d/.test(cell));
  const reader = new ValueReader(path, labelOf(column), { missing, delimiter });
  const counts = cells.map((cell, at) =>
    reader.read(isGrouped && GROUPED.test(cell) ? cell.replaceAll(mark, '') : cell, rows[at].line),
  );
  reader.finish(Float64Array.from(counts));
  const infinite = counts.indexOf(Infinity);
  if (infinite >= 0)
    throw new InputError(
      `${path}:${rows[infinite].line}: ${labelOf(column)} is infinite. Give a count, or leave it empty.`,
    );
  if (reader.gaps.count === rows.length)
    throw new InputError(`${path}: ${labelOf(column)} has no counts. Observe another.`);
  if (reader.gaps.count > 0) notice(`${labelOf(column)} has no count in ${reader.gaps.describe('row')}.`);
  return counts;
}

/** A row for each case. A plain time counts towards the next whole one, as in a series of new cases. */
function byCase(reading: Reading, observed: readonly Column[]): Counts {
  const { path, rows, missing, notice } = reading;
  const cases = observed.map((column) => {
    const lacking = new Tally();
    const own = rows.flatMap(({ cells, line }) => {
      const cell = cells[column.at] ?? '';
      if (!missing.has(cell) && !missing.isCode(cell)) {
        const time = reading.timeOf(cell, line);
        return { line, day: reading.isDated() ? Math.floor(time / SECONDS_A_DAY) : Math.ceil(time) };
      }
      lacking.add(cell, line);
      return [];
    });
    if (own.length === 0) throw new InputError(`${path}: ${labelOf(column)} has no times. Observe another.`);
    const rest = lacking.count > 0 ? ` It has no time in ${lacking.describe('row')}.` : '';
    notice(`each row is taken as one case, and ${labelOf(column)} is counted by day.${rest}`);
    return own;
  });
  const all = cases.flat().sort((one, other) => one.day - other.day);
  const [first, last] = [all[0], all[all.length - 1]];
  const length = last.day - first.day + 1;
  if (length > MOST_ROWS)
    throw new InputError(
      `${path}: the cases on lines ${first.line} and ${last.line} are ${(length - 1).toLocaleString('en')} days apart. Mend the one that is wrong, or count the cases by a longer step.`,
    );
  const counts = cases.map((own) => {
    const byDay = new Array<number>(length).fill(0);
    for (const { day } of own) byDay[day - first.day]++;
    return byDay;
  });
  return {
    times: Array.from({ length }, (_, at) => (first.day + at) * (reading.isDated() ? SECONDS_A_DAY : 1)),
    counts,
  };
}

/** The last day of a week such as 2020-W05. The 4th of January is always in the first (ISO 8601). */
function sundayOf(cell: string): string | undefined {
  const [, year, week] = ISO_WEEK.exec(cell)?.map(Number) ?? [];
  if (!(week >= 1 && week <= 53)) return undefined;
  const weekday = new Date(Date.UTC(year, 0, 4)).getUTCDay() || 7;
  return new Date(Date.UTC(year, 0, 4 - weekday + 7 * week)).toISOString().slice(0, 10);
}
