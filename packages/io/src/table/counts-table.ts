import type { InputFiles } from '@infection-percolation/scenario';
import { InputError, parseNumber, quote, suggest } from '@infection-percolation/settings';
import type { Platform } from '../source/platform.ts';
import { withSource } from '../source/source.ts';
import { type Column, columnsOf, findGiven, findName, isRowNumber, labelOf } from './columns.ts';
import { unescapeFormula } from './formulas.ts';
import { isTotal, normalizeName } from './names.ts';
import { bodyOf, isRecord } from './open-table.ts';
import type { Row } from './rows.ts';
import { MOST_ROWS, openSmallTable, plainNumber } from './small-table.ts';

type Wanted = Parameters<InputFiles['readCounts']>[1];

/** A whole number with marks between its thousands. */
export const GROUPED: RegExp = /^[1-9]\d{0,2}(?:[,.'’\s]\d{3})+$/;

const filled = (cells: readonly string[]): string[] => cells.filter(Boolean);
const hasDigit = (cell: string): boolean => /\d/.test(cell);

/** A table of counts or shares by a key, such as people by age. Rows of totals and notes are left out. */
export function readCounts(
  platform: Platform,
  ...[path, wanted, { onNotice }]: Parameters<InputFiles['readCounts']>
): ReturnType<InputFiles['readCounts']> {
  return withSource(platform, path, { onNotice }, async (source) => {
    const namesKey = (cell: string): boolean =>
      wanted.by === undefined
        ? !hasDigit(cell) && !isSum(cell) && wanted.keyWords.some((word) => normalizeName(cell).includes(word))
        : findGiven([cell], wanted.by, 0) === 0;
    const opened = await openSmallTable(source, (cells) => filled(cells).length > 1 && cells.some(namesKey));
    const { table } = opened;
    const isWide = ({ cells }: Row): boolean => filled(cells).length > 1;
    const top = bodyOf(table, undefined).find(isWide);
    const header = opened.header ?? (top && !filled(top.cells).some((cell) => /^\d/.test(cell)) ? top : undefined);
    const columns = columnsOf(header?.cells ?? [], bodyOf(table, header).filter(isWide)).slice(0, header?.cells.length);
    const [key, count] = findColumns(path, columns, wanted);

    const rows: { line: number; key: string; count: string }[] = [];
    let seen = 0;
    await table.forEachRow((row) => {
      if (!isRecord(row, header) || filled(row.cells).length === 0) return;
      const { line, cells, text } = row;
      const own = { line, key: unescapeFormula(cells[key.at] ?? ''), count: cells[count.at] ?? '' };
      if (filled(cells.slice((header ?? top ?? row).cells.length)).length > 0)
        throw new InputError(
          `${path}:${line}: there are too many cells in ${quote(text)}. Put quotes round a cell that holds the delimiter.`,
        );
      if (++seen > MOST_ROWS)
        throw new InputError(
          `${path} has more than ${MOST_ROWS.toLocaleString('en')} rows, the limit for a table of counts. Sum its rows first.`,
        );
      if (isSum(own.key)) onNotice?.(`${path}: left out the totals on line ${line}.`);
      else if (!isWide(row) && !/^\d/.test(filled(cells)[0])) onNotice?.(`${path}: left out the note on line ${line}.`);
      else rows.push(own);
    });

    // One cell cannot tell 1,234 from a decimal, but its column can.
    const isGrouped = rows.every((row) => GROUPED.test(row.count) || /^\d{0,3}$/.test(row.count));
    const doubtful = rows.find((row) => isGrouped && /^\d+[.,]\d+$/.test(row.count));
    if (doubtful && rows.some((row) => /^[1-9]\d*$/.test(row.count)))
      onNotice?.(
        `${path}: ${doubtful.count} is taken as ${doubtful.count.replace(/\D/, '')}, and the others likewise.`,
      );
    return rows.map(({ line, key: name, count: cell }): [string, number] => {
      const number = parseNumber(isGrouped ? cell.replace(/\D/g, '') : plainNumber(withoutGroups(cell)));
      if (name === '' || !(number >= 0 && number < Infinity))
        throw new InputError(
          name === ''
            ? `${path}:${line}: ${labelOf(key)} is empty. Fill it in, or take the row out.`
            : `${path}:${line}: expected a count or a share in ${labelOf(count)}, but found ${quote(cell)}. Mend that cell.`,
        );
      return [plainNumber(name), number];
    });
  });
}

const isSum = (key: string): boolean => isTotal(key) || /^(all|total)[a-z]*$/.test(normalizeName(key));

/** A number such as 1,234.5 or 1.234,5 without the marks between its thousands, where they can be nothing else. */
function withoutGroups(cell: string): string {
  const [, whole, mark, fraction = ''] = /^([1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d+)?$/.exec(cell) ?? [];
  const isClear = whole && (fraction !== '' || !/[.,]/.test(mark) || whole.split(mark).length > 2);
  return isClear ? whole.replaceAll(mark, '') + fraction : cell;
}

function findColumns(path: string, all: readonly Column[], wanted: Wanted): [key: Column, count: Column] {
  const given = (name: string | undefined): Column | undefined => {
    const names = all.map((column) => column.name);
    const column = name === undefined ? undefined : all[findGiven(names, name) ?? -1];
    if (name === undefined || column) return column;
    throw new InputError(`${path} has no column ${quote(name)}. ${suggest(name, names)}`);
  };
  const likeliest = (columns: readonly Column[], words: readonly string[]): Column | undefined =>
    columns[
      findName(
        columns.map(({ name }) => name),
        words.flatMap((word) => [new RegExp(`^${word}s?$`), new RegExp(word)]),
      ) ?? -1
    ];
  const used = all.filter(({ content }) => content !== 'empty');
  const columns = used.filter((column) => used.length === 2 || column.name !== '' || !isRowNumber(column));
  const key = given(wanted.by) ?? likeliest(columns, wanted.keyWords) ?? columns[0];
  const numeric = columns.filter(
    (column) =>
      column !== key && 2 * column.cells.filter((cell) => /^[-+.]?\d/.test(cell)).length > column.cells.length,
  );
  const count = given(wanted.column) ?? (numeric.length === 1 ? numeric[0] : likeliest(numeric, wanted.countWords));
  if (key && count) return [key, count];
  throw new InputError(
    numeric.length === 0
      ? `${path} needs two columns, with the ${wanted.keyWords[0]} and a count or a share, and a row for each ${wanted.keyWords[0]}.`
      : `${path} has numbers in ${numeric.map(labelOf).join(', ')}. Keep one, or name it in a scenario file, as in { table: FILE, column: NAME }.`,
  );
}
