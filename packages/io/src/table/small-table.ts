import type { InputFiles, TableRow } from '@infection-percolation/scenario';
import { InputError, quote, suggest } from '@infection-percolation/settings';
import { toLines } from '../source/bytes.ts';
import { formatBytes, LIMITS } from '../source/limits.ts';
import type { Platform } from '../source/platform.ts';
import { type Source, withSource } from '../source/source.ts';
import { findGiven } from './columns.ts';
import { unescapeFormula } from './formulas.ts';
import { MissingValues } from './missing.ts';
import { isTotal } from './names.ts';
import { bodyOf, isRecord, openTable } from './open-table.ts';
import { isWorkbook } from './workbook.ts';
import { readLayout } from './workbook-layout.ts';

/** Its rows become part of a scenario. */
export const MOST_ROWS = 20_000;

/** Like `openTable`, for a table that is read whole. One beyond the limits is refused before any of it is kept. */
export async function openSmallTable(
  source: Source,
  isHeader: (cells: readonly string[]) => boolean,
): ReturnType<typeof openTable> {
  const most = LIMITS.table;
  const tooLarge = `${source.path} is too large for such a table: the limits are ${most.rows.toLocaleString('en')} rows, ${most.cells.toLocaleString('en')} cells and ${formatBytes(most.bytes)} unpacked. Sum its rows first, or keep only the rows and columns that you need.`;
  if (isWorkbook(source.start)) {
    await readLayout(source, tooLarge, most);
    return openTable(source, isHeader);
  }
  let [lines, bytes, rows, width] = [0, 0, 0, 0];
  for await (const block of source.blocks()) {
    lines += toLines(block).length;
    bytes += block.length;
    if (lines > most.rows || bytes > most.bytes) throw new InputError(tooLarge);
  }
  const opened = await openTable(source, isHeader);
  await opened.table.forEachRow(({ cells, isComment, line }) => {
    if (!isComment || line === opened.header?.line) width = Math.max(width, cells.length);
    if (++rows * width > most.cells) throw new InputError(tooLarge);
  });
  return opened;
}

/** Some columns of a table of values, by name. A last row of totals is left out. */
export function readTable(
  platform: Platform,
  ...[path, columns, { missing: placeholders, onNotice }]: Parameters<InputFiles['readTable']>
): Promise<TableRow[]> {
  return withSource(platform, path, { onNotice }, async (source) => {
    const placesIn = (cells: readonly string[]): (number | undefined)[] =>
      columns.map((name) => findGiven(cells, name, 0));
    const { table, header } = await openSmallTable(source, (cells) => !placesIn(cells).includes(undefined));
    if (!header) {
      const heads = bodyOf(table, undefined).map(({ cells }) => cells);
      const cells = heads.find((row) => placesIn(row).some((at) => at !== undefined)) ?? heads[0] ?? [];
      if (cells.length === 0)
        throw new InputError(`${path} is empty. Give it the columns ${columns.join(' and ')}, and some rows.`);
      const lacking = columns[placesIn(cells).indexOf(undefined)] ?? columns[0];
      throw new InputError(`${path} has no column ${quote(lacking)}. ${suggest(lacking, cells)}`);
    }
    const places = placesIn(header.cells) as number[];
    const missing = new MissingValues(placeholders);
    const rows: TableRow[] = [];
    await table.forEachRow((row) => {
      if (!isRecord(row, header)) return;
      if (row.cells.slice(header.cells.length).some(Boolean))
        throw new InputError(
          `${path}:${row.line}: expected ${header.cells.length} cells, but found ${quote(row.text)}. Put quotes round a cell that holds the delimiter.`,
        );
      if (rows.length === MOST_ROWS)
        throw new InputError(
          `${path} has more than ${MOST_ROWS.toLocaleString('en')} rows. Put such values in the table of people, and take column:NAME.`,
        );
      const cells = places.map((at) => unescapeFormula(row.cells[at] ?? ''));
      rows.push({ line: row.line, cells: cells.map((cell) => (missing.isMark(cell) ? '' : plainNumber(cell))) });
    });
    if (rows.length > 1 && isTotal(rows[rows.length - 1].cells[0]))
      onNotice?.(`${path}: left out the totals on line ${rows.pop()?.line}.`);
    if (rows.length === 0) throw new InputError(`${path} has a header, but no rows. Give it some.`);
    return rows;
  });
}

/** With a decimal point for a comma, and a percentage as a share. */
export function plainNumber(cell: string): string {
  const [, digits, percent] =
    /^([+-]?\d*[.,]?\d+(?:e[+-]?\d+)?)\s*(%?)$/i.exec(
      cell.replace(/[％．，０-９]/g, (wide) => wide.normalize('NFKC')),
    ) ?? [];
  if (digits === undefined) return cell;
  const number = digits.replace(',', '.');
  return percent ? String(Number((Number(number) / 100).toPrecision(15))) : number;
}
