import { createHash } from 'node:crypto';
import { compareIds, type Edges } from '@infection-percolation/core';
import { InputError, quote } from '@infection-percolation/distributions';
import { unescapeFormula } from '../text/formulas.ts';
import { type Listener, readTextFile, type TextFile } from '../text/text-file.ts';
import type { Delimiter } from './cells.ts';
import { type Columns, chooseColumns, labelOf } from './columns.ts';
import { type Head, readHead } from './header.ts';
import { idNotices, layoutNotices } from './notices.ts';
import { openTable, type Row } from './rows.ts';
import { ValueReader } from './values.ts';

export interface EdgeListOptions extends Listener {
  readonly directed?: boolean;
  /** Names for the leading columns, which must include `source` and `target`. */
  readonly columns?: readonly string[];
  /** Whether the first row names the columns. By default this is detected. */
  readonly header?: boolean;
  /** What stands between cells. By default this is detected. */
  readonly delimiter?: Delimiter;
  /** The name or number of the column to read as `values`. By default `barrier`, if the file has one. */
  readonly column?: string;
}

/** The rows of an edge list, ready for `fromEdges` or `fromWeights`. Nodes are numbered in the order of their ids. */
export interface EdgeList extends Edges {
  readonly ids: readonly string[];
  /** A number for each row, if a column was read. */
  readonly values: Float64Array | undefined;
  /** That column's name, or its number from 1. */
  readonly column: string | undefined;
  /** The SHA-256 of the file, in hexadecimal. */
  readonly sha256: string;
}

/** Reads a file with one contact a row. Ids are text: `007` is not `7`. */
export async function readEdgeList(path: string, options: EdgeListOptions = {}): Promise<EdgeList> {
  return parseEdgeList(path, await readTextFile(path, options), options);
}

function parseEdgeList(path: string, file: TextFile, options: EdgeListOptions): EdgeList {
  const { directed = false } = options;
  const notice = (message: string): void => options.onNotice?.(`${path}: ${message}`);
  const table = openTable(path, file, options.delimiter);
  const head = readHead(table, options);
  const { first } = head;
  if (!first) {
    const found = head.header
      ? 'has a header but no contacts'
      : head.comments.length > 0
        ? 'has only comments'
        : 'is empty';
    throw new InputError(`${path} ${found}. Write one contact a line, such as "ann,bob".`);
  }
  const columns = chooseColumns(path, head, options.columns, options.column);
  const checkRow = rowChecker(path, head, columns, options.columns !== undefined);
  const reader = new ValueReader(path, labelOf(columns, columns.value ?? 0), table.delimiter);

  const nodes = new Map<string, number>();
  const nodeOf = (cell: string): number => {
    const id = unescapeFormula(cell);
    return nodes.get(id) ?? nodes.set(id, nodes.size).size - 1;
  };
  const [sources, targets, values]: number[][] = [[], [], []];
  let hidden: Row | undefined;
  for (const row of table.rows()) {
    const { cells, line } = row;
    if (row.isComment && line !== head.header?.line && cells.length === first.cells.length && /^\s*\W\w/.test(row.text))
      hidden ??= row;
    if (row.isComment || line < first.line) continue;
    // Files that were joined end to end repeat their header.
    if (row.text === head.header?.text && !head.isGuess) continue;
    checkRow(row);
    sources.push(nodeOf(cells[columns.source]));
    targets.push(nodeOf(cells[columns.target]));
    if (columns.value !== undefined) values.push(reader.read(cells[columns.value], line));
  }
  reader.finish();
  const isContact =
    head.isGuess &&
    [columns.source, columns.target].some(
      (end) => /\D/.test(head.header?.cells[end] ?? '') && nodes.has(head.header?.cells[end] ?? ''),
    );
  if (isContact) return parseEdgeList(path, file, { ...options, header: false });

  for (const message of layoutNotices(head, columns, directed)) notice(message);
  if (hidden)
    notice(
      `line ${hidden.line}, ${quote(hidden.text)}, was read as a comment. If it is a contact, put its first id in quotes.`,
    );
  for (const message of options.header === false ? [] : idNotices(head, [...nodes.keys()], sources, targets))
    notice(message);

  const ids = [...nodes.keys()].sort(compareIds);
  const renumbered = new Int32Array(ids.length);
  for (const [node, id] of ids.entries()) renumbered[nodes.get(id) as number] = node;
  const [from, to] = [sources, targets].map((ends) => new Int32Array(ends).map((node) => renumbered[node]));
  const isRead = columns.value !== undefined;
  return {
    nodeCount: ids.length,
    ids,
    sources: from,
    targets: to,
    directed,
    values: isRead ? new Float64Array(values) : undefined,
    column: isRead ? (options.column ?? columns.names[columns.value]) : undefined,
    sha256: createHash('sha256').update(file.bytes).digest('hex'),
  };
}

/** Cells beyond those of the header or the first row mean that an id holds the delimiter, or that this is no edge list. */
function rowChecker(path: string, { header, first }: Head, columns: Columns, mayBeRagged: boolean): (row: Row) => void {
  const model = (header ?? first) as Row;
  const width = model.cells.length;
  return ({ cells, line, text }) => {
    if (!cells[columns.source] || !cells[columns.target]) {
      throw new InputError(
        `${path}:${line}: expected two ids, but found ${quote(text)}. Write one contact a line, such as "ann,bob".`,
      );
    }
    if (mayBeRagged || cells.length === width || (header && cells.length < width)) return;
    throw new InputError(
      `${path}:${line}: found ${cells.length} cells in ${quote(text)}, but line ${model.line} has ${width}. Put quotes round ` +
        'a cell that holds the delimiter; or, to ignore what follows them, name the leading columns with --columns source,target.',
    );
  };
}
