import { InputError, quote } from '@infection-percolation/distributions';
import { linesOf } from '../text/lines.ts';
import type { TextFile } from '../text/text-file.ts';
import { type Delimiter, detectDelimiter, splitterFor } from './cells.ts';

export interface Row {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly text: string;
  /** Those of a comment are what follows its mark. Empty ones at the end are left out. */
  readonly cells: readonly string[];
  readonly isComment: boolean;
}

/** A delimited file, as rows. */
export interface Table {
  readonly delimiter: Delimiter;
  /** Every row that is not blank, comments included. */
  rows(): Generator<Row, void>;
}

const COMMENT = /^\s*(#+|%+|\/\/)/;
/** Excel's hint of the delimiter. */
const HINT = /^"?sep=.?"?$/i;
const SAMPLE_ROWS = 200;
const MOST_LINES_IN_A_ROW = 100;

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^\s*<(\?xml|!doctype|graphml|gexf|html)/i, 'XML or HTML'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
  [/^\s*(Creator\s.*\s+)?(Version\s.*\s+)?graph\s*\[/, 'GML'],
  [/^\s*\*(vertices|network)\b/im, 'a Pajek file'],
  [/^%%?MatrixMarket/, 'a Matrix Market file'],
];

export function openTable(path: string, file: TextFile, given: Delimiter | undefined): Table {
  const [start = ''] = file.pieces();
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start.slice(0, 2000)));
  if (other)
    throw new InputError(
      `${path} is ${other[1]}, not an edge list. Export it with one contact a line, such as "ann,bob".`,
    );

  const sample: string[] = [];
  for (const text of linesOf(file.pieces())) {
    if (text.trim() !== '' && !COMMENT.test(text) && !HINT.test(text) && sample.push(text) === SAMPLE_ROWS) break;
  }
  const delimiter = given ?? detectDelimiter(sample);
  const split = splitterFor(delimiter);
  const splitAtSpaces = splitterFor('space');
  // Published files have the odd space in place of a tab. Between words, a space may belong to an id.
  const isLoose = (text: string): boolean =>
    delimiter === 'tab' && !given && !text.includes('\t') && /^[\d. ]+$/.test(text);

  function* rows(): Generator<Row, void> {
    const lines = linesOf(file.pieces());
    let line = 0;
    for (let text of lines) {
      const first = ++line;
      if (first === 1 && HINT.test(text)) continue;
      const isComment = COMMENT.test(text);
      const body = isComment ? text.replace(COMMENT, '').trimStart() : text;
      let cells =
        (isLoose(body) || (isComment && delimiter === 'tab' && !body.includes('\t')) ? splitAtSpaces : split)(body) ??
        (isComment ? [body] : undefined);
      while (!cells) {
        const next = lines.next();
        if (next.done || ++line - first === MOST_LINES_IN_A_ROW) {
          throw new InputError(
            `${path}:${first}: a quotation mark in ${quote(text)} is never closed. Close it, or remove it.`,
          );
        }
        text += `\n${next.value}`;
        cells = split(text);
      }
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) yield { line: first, text, cells, isComment };
    }
  }
  return { delimiter, rows };
}
