import { parseNumber, quote } from '@infection-percolation/distributions';
import { type Columns, labelOf } from './columns.ts';
import { findEnds, fold } from './end-names.ts';
import type { Head } from './header.ts';

const WEIGHT = /^(weights?|w|value|strength|count|duration|frequency|distance|dist|length)$/;
const TIME = /^(t|time|timestamp|date|datetime|start|end)$/;

/** What a user should know about how the top of their file was understood. */
export function* layoutNotices(head: Head, columns: Columns, directed: boolean): Generator<string> {
  const { header, first, titles, comments } = head;
  const { names, source, target, value } = columns;
  if (titles.length > 0) yield `the text above the header on line ${header?.line} was skipped.`;
  if (header && (head.isGuess || findEnds(names).length !== 1)) {
    yield `line ${header.line} was read as a header, with the people in ${quote(names[source])} and ${quote(names[target])}. ` +
      'Use --columns to choose others, or --no-header if it is a contact.';
  }

  for (let column = 0; column < Math.max(names.length, first?.cells.length ?? 0); column++) {
    if (column === source || column === target || column === value) continue;
    const name = fold(names[column] ?? '');
    const label = labelOf(columns, column);
    const cell = first?.cells[column] ?? '';
    if (WEIGHT.test(name)) {
      const meaning = /^(dist|length)/.test(name) ? 'distance' : 'strength';
      yield `${label} is not used. To make barriers of it, add --barriers ${meaning}:${names[column]}.`;
    } else if (TIME.test(name)) {
      yield `${label} is not used: every contact counts as present at all times.`;
    } else if (/^\{.+\}$/.test(cell)) {
      yield `the attributes in braces are not used. To keep weights, save the file with NetworkX's write_weighted_edgelist.`;
    } else if (value === undefined && !/^(id|)$/.test(name) && !Number.isNaN(parseNumber(cell))) {
      yield `${label} is not used. If it holds barriers, add --barriers column:${names[column]}; if weights, strength:${names[column]}.`;
    } else if (names.length === 0 && column === 2 && cell !== '{}') {
      yield `only the first two of ${first?.cells.length} columns are used, as the people. If the third is a weight, add ` +
        '--barriers strength:3; else name the columns, as in --columns source,target,barrier or --columns time,source,target.';
    }
  }

  const type = first?.cells[names.findIndex((name) => fold(name) === 'type')];
  if (!directed && (type?.toLowerCase() === 'directed' || /^%\s*asym\b/.test(comments[0]?.text ?? ''))) {
    yield 'the file calls its contacts directed, but they were read as going both ways. Add --directed to keep their direction.';
  }
  if (/^%\s*bip\b/.test(comments[0]?.text ?? '')) {
    yield 'the file calls itself bipartite, but an id was read as the same person in both columns. If not, give each side its own ids.';
  }
}

/** What a user should know about rows and ids that may not be what they seem. Nodes are numbered as they first appear. */
export function* idNotices(
  { header, first }: Head,
  ids: readonly string[],
  sources: readonly number[],
  targets: readonly number[],
): Generator<string> {
  // Two ids that never appear again, and are not numbered like the rest, may be a header with names of its own.
  const isAlone = (node: number, row: number): boolean => row === 0 || node > 1;
  const isNumbered = ids.length > 2 && /\d/.test(ids[0]) && /\d/.test(ids[2]);
  if (first && !header && ids.length > 2 && !isNumbered && sources.every(isAlone) && targets.every(isAlone)) {
    yield `line ${first.line}, ${quote(first.text)}, was read as a contact. If it names the columns, add --header.`;
  }
  const odd = ids.find((id) => /^\d+ +\d+( |$)| # /.test(id));
  if (odd)
    yield `${quote(odd)} was read as one id. If it is not, add --delimiter space, or put comments on lines of their own.`;
}
