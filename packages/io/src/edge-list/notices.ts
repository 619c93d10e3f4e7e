import { quote } from '@infection-percolation/distributions';
import { type Columns, labelOf } from './columns.ts';
import { findEnds, fold, type Head } from './header.ts';

const WEIGHT = /^(weights?|w|value|strength|count|duration|frequency|distance|dist|length)$/;
const TIME = /^(t|time|timestamp|date|datetime|start|end)$/;

/** What a user should know about how the top of their file was understood. */
export function* layoutNotices(head: Head, columns: Columns, directed: boolean): Generator<string> {
  const { header, first, titles, comments } = head;
  const { names, source, target, value } = columns;
  if (titles.length > 0) yield `the text above the header on line ${header?.line} was skipped.`;
  if (header && !findEnds(names)) {
    yield `line ${header.line} was read as a header, with the people in ${quote(names[source])} and ${quote(names[target])}. ` +
      'Use --columns to choose others, or --no-header if it is a contact.';
  }

  for (let column = 0; column < Math.max(names.length, first?.cells.length ?? 0); column++) {
    if (column === source || column === target || column === value) continue;
    const name = fold(names[column] ?? '');
    const label = labelOf(columns, column);
    if (WEIGHT.test(name)) {
      const meaning = /^(dist|length)/.test(name) ? 'distance' : 'strength';
      yield `${label} is not used. To make barriers of it, add --barriers ${meaning}:${names[column]}.`;
    } else if (TIME.test(name)) {
      yield `${label} is not used: every contact counts as present at all times.`;
    } else if (names.length === 0 && column === 2 && first?.cells[2] !== '{}') {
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
