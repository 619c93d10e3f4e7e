import { parseNumber } from '@infection-percolation/distributions';
import type { Row, Table } from './rows.ts';

/** Pairs of names for the two ends, as `fold` leaves them. */
const END_NAMES: readonly (readonly [RegExp, RegExp])[] = [
  [/^(node)?source(node)?(id|name)?$/, /^(node)?(target|destination|dest)(node)?(id|name)?$/],
  [/^(node|id)?from(node)?(id|name)?$/, /^(node|id)?to(node)?(id|name)?$/],
  [/^src(node)?(id)?$/, /^(dst|dest|tgt|trg)(node)?(id)?$/],
  [/^ego(id)?$/, /^alter(id)?$/],
  [/^sender(id)?$/, /^(receiver|recipient)(id)?$/],
  [/^origin(id)?$/, /^destination(id)?$/],
];

/** These could be people too, so they count only if they are not seen again below. */
const DOUBTFUL_END_NAMES: readonly (readonly [RegExp, RegExp])[] = [
  [
    /^(node|id|person|user|vertex|name|actor|individual|v)(id)?[1ai](id)?$/,
    /^(node|id|person|user|vertex|name|actor|individual|v)(id)?[2bj](id)?$/,
  ],
  [/^i$/, /^j$/],
  [/^u$/, /^v$/],
];

const SAMPLE_ROWS = 200;
const MOST_TITLE_ROWS = 20;

/** A name without its letter case, spaces and punctuation. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_.:-]/g, '');
}

/** The columns of the two ends, if these names tell. */
export function findEnds(
  names: readonly string[],
  pairs = [...END_NAMES, ...DOUBTFUL_END_NAMES],
): [source: number, target: number] | undefined {
  const folded = names.map(fold);
  for (const pair of pairs) {
    const [source, target] = pair.map((pattern) => folded.findIndex((name) => pattern.test(name)));
    if (source >= 0 && target >= 0) return [source, target];
  }
  return undefined;
}

/** What the first rows of a file show. */
export interface Head {
  /** The row that names the columns. */
  readonly header?: Row;
  /** The first contact. */
  readonly first?: Row;
  /** The rows above the header, other than comments. */
  readonly titles: readonly Row[];
  readonly comments: readonly Row[];
}

/** Finds the header. `hasHeader` settles whether there is one; `mayGuess` allows one whose names are not known. */
export function readHead(table: Table, hasHeader: boolean | undefined, mayGuess: boolean): Head {
  const rows: Row[] = [];
  const comments: Row[] = [];
  for (const row of table.rows()) {
    if (row.isComment && rows.length === 0) comments.push(row);
    if (!row.isComment && rows.push(row) === SAMPLE_ROWS) break;
  }
  const headed = (at: number): Head => ({ header: rows[at], first: rows[at + 1], titles: rows.slice(0, at), comments });
  const [first, ...rest] = rows;
  if (!first || hasHeader === false) return { first, titles: [], comments };

  const named = rows.slice(0, MOST_TITLE_ROWS).findIndex(({ cells }) => findEnds(cells, [...END_NAMES]));
  // Rows of the same width above it are no titles: there, "from" and "to" are just two people.
  if (named === 0 || (named > 0 && rows.slice(0, named).some(({ cells }) => cells.length !== rows[named].cells.length)))
    return headed(named);
  if (hasHeader || (mayGuess && looksLikeHeader(first, rest))) return headed(0);

  // NumPy and SNAP put the header in the last comment.
  const last = comments.at(-1);
  const isHeader = last?.cells.length === first.cells.length && findEnds(last.cells) !== undefined;
  return { header: isHeader ? last : undefined, first, titles: [], comments };
}

function looksLikeHeader({ cells }: Row, rest: readonly Row[]): boolean {
  const isNumber = (cell = ''): boolean => !Number.isNaN(parseNumber(cell.replace(',', '.')));
  const ends = findEnds(cells) ?? [0, 1];
  const isSeenAgain = rest.some((row) => ends.some((end) => row.cells.includes(cells[end])));
  if (rest.length === 0 || cells.length < 2 || cells.some(isNumber) || isSeenAgain) return false;
  if (findEnds(cells) || cells.some((cell) => /^(source|target|barrier|weight)$/.test(fold(cell)))) return true;
  // Words above numbers.
  const isNumeric = cells.map((_, column) => rest.every((row) => isNumber(row.cells[column])));
  return (isNumeric[0] && isNumeric[1]) || isNumeric.slice(2).includes(true);
}
