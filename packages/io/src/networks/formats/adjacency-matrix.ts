import { define, InputError, parseNumber, quote } from '@infection-percolation/distributions';
import type { Source } from '../../source/source.ts';
import { unescapeFormula } from '../../table/formulas.ts';
import { openDelimited, type Row, sampleOf, type Table } from '../../table/rows.ts';
import type { NetworkBuilder } from '../builder.ts';
import type { Format, NetworkSink } from '../format.ts';

export const adjacencyMatrixDefinition = define({
  name: 'adjacency-matrix',
  description: 'a square table with the people along its top and down its side',
  parameters: {},
  create: (): Format => ({
    extensions: [],
    recognises: (start) => shapeOf(sampleOf(start)) !== undefined,
    read: async (file, into) =>
      readMatrix(await openDelimited(file as Source, (into as NetworkBuilder).settings.delimiter), into),
  }),
});

interface Shape {
  readonly labels: readonly string[];
  /** The line of the first row of values. */
  readonly firstLine: number;
  readonly hasLabels: boolean;
}

const MOST_TITLE_ROWS = 5;
const weightIn = (cell: string): number => (/^(|-|na|nan)$/i.test(cell) ? 0 : parseNumber(cell.replace(',', '.')));
/** R makes a name of a column that starts with a digit, or holds a space. */
const asInR = (label: string): string => label.replace(/^(?=\d)/, 'X').replace(/[^\p{L}\d_.]/gu, '.');

/** The shape of a matrix, if these first rows are those of one. */
export function shapeOf(sample: readonly Row[]): Shape | undefined {
  const rows = sample.filter(({ isComment }) => !isComment);
  for (let top = 0; top < Math.min(MOST_TITLE_ROWS, rows.length - 1); top++) {
    const body = rows.slice(top + 1);
    const { cells } = rows[top];
    // R leaves out the corner cell.
    const labels = body.some((row) => row.cells.length > cells.length) ? cells : cells.slice(1);
    const known = new Set(labels);
    const sides = body.map((row) => row.cells[0]);
    const isSquare = body.length === labels.length || (body.length < labels.length && labels.length > 100);
    const isLabelled =
      new Set(sides).size === sides.length && sides.every((side) => known.has(side) || known.has(asInR(side)));
    if (
      labels.length > 1 &&
      isSquare &&
      isLabelled &&
      body.every((row) => !row.cells.slice(1).map(weightIn).includes(Number.NaN))
    )
      return { labels, firstLine: body[0].line, hasLabels: true };
  }
  const size = rows[0]?.cells.length ?? 0;
  const isBare =
    size > 3 &&
    (rows.length === size || (rows.length < size && size > 100)) &&
    rows.every(
      ({ cells }, at) =>
        cells.length === size && weightIn(cells[at]) === 0 && !cells.map(weightIn).includes(Number.NaN),
    );
  return isBare
    ? { labels: rows[0].cells.map((_, at) => String(at)), firstLine: rows[0].line, hasLabels: false }
    : undefined;
}

/** A cell is the weight of the contact from its row to its column. A matrix that is symmetric, or has only one half, has no direction. */
export async function readMatrix(table: Table, into: NetworkSink): Promise<void> {
  const { path } = table;
  const shape = shapeOf(table.sample);
  if (!shape)
    throw new InputError(
      `${path} is not an adjacency matrix, which has the same people along its top and down its side.`,
    );
  const { labels, firstLine, hasLabels } = shape;
  const places = new Map(labels.map((label, at) => [label, at]));
  const ids: string[] = [];
  const entries: Map<number, number>[] = [];
  await table.forEachRow(({ cells, line, isComment }) => {
    if (isComment || line < firstLine) return;
    const label = hasLabels ? cells[0] : String(ids.length);
    const row = places.get(label) ?? places.get(asInR(label));
    const values = cells.slice(Number(hasLabels)).map(weightIn);
    if (row === undefined || entries[row] || values.length > labels.length || values.includes(Number.NaN))
      throw new InputError(
        `${path}:${line}: expected a new person from the top row, and ${labels.length} numbers, but the row starts ${quote(cells.join(' '))}.`,
      );
    ids[row] = unescapeFormula(label);
    entries[row] = new Map(values.flatMap((value, column) => (value === 0 || column === row ? [] : [[column, value]])));
  });
  const missing = labels.find((_, at) => !entries[at]);
  if (missing !== undefined) throw new InputError(`${path} has no row for ${quote(missing)}. It may be cut short.`);
  if (!hasLabels)
    into.notice(
      'it is a square of numbers, so it was read as a matrix of people numbered from 0. If not, add --format edge-list.',
    );

  const holds = (test: (row: number, column: number, value: number) => boolean): boolean =>
    entries.every((values, row) => [...values].every(([column, value]) => test(row, column, value)));
  const isSymmetric = holds((row, column, value) => entries[column].get(row) === value);
  const isHalf = !isSymmetric && (holds((row, column) => row < column) || holds((row, column) => row > column));
  if (isHalf)
    into.notice('only one half of the matrix is filled, so its contacts go both ways. If they do not, add --directed.');
  const isWeighted = !holds((_row, _column, value) => value === 1);
  for (const [row, values] of entries.entries()) {
    into.person(ids[row]);
    for (const [column, weight] of values)
      if (!isSymmetric || row < column)
        into.contact(ids[row], ids[column], isWeighted ? { weight } : {}, { directed: !isSymmetric && !isHalf });
  }
}
