import { scratch } from '@infection-percolation/config/scratch';
import { memoryFiles } from '../../contacts/memory-files.ts';
import { readNetwork } from '../../node/readers.ts';

/** Reads a file with this content. Gives it with its rows as ids and a value, and all its notices as one text. */
export async function read(content, { name = 'edges.txt', ...options } = {}) {
  const notices = [];
  const file = await readNetwork(scratch({ [name]: content })(name), {
    ...options,
    onNotice: (notice) => notices.push(notice),
  });
  const { sources, targets, values } = file;
  const ids = Array.from(file.ids, String);
  const rows = Array.from(sources, (source, row) => [ids[source], ids[targets[row]], ...(values ? [values[row]] : [])]);
  return { ...file, ids, rows, attributes: Object.fromEntries(file.attributes), notices: notices.join('\n') };
}

/** Reads a text with no file on the disk, for a test of hundreds of texts. */
export const readText = (text, options) =>
  memoryFiles(new Map([['edges.txt', new TextEncoder().encode(text)]])).readNetwork('edges.txt', options);

/** The rows of what `read` gave, each with its start and its end. */
export function spellsOf({ rows, times }) {
  return rows.map((row, at) => [...row, times?.starts[at] ?? -Infinity, times?.ends[at] ?? Infinity]);
}
