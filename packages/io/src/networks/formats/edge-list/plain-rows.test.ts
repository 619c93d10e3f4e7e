import { scratch } from '@infection-percolation/config/scratch';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openFile } from '../../../node/disk.ts';
import { fileOf } from '../../../source/bytes.ts';
import { openSource } from '../../../source/source.ts';
import { openDelimited } from '../../../table/rows.ts';
import { NetworkBuilder } from '../../builder.ts';
import { readEdgeList } from './edge-list.ts';

/** All that comes of reading a file, and how many of its rows were split into cells. */
async function readAll(file, settings, usesFastPath) {
  let split = 0;
  const read = async () => {
    const notices = [];
    const source = await openSource(file);
    const table = await openDelimited(source, settings);
    const builder = new NetworkBuilder(file.path, settings, (notice) => notices.push(notice));
    const forEachRow = (visit, fastPath) =>
      table.forEachRow(
        (row) => {
          split++;
          visit(row);
        },
        usesFastPath ? fastPath : undefined,
      );
    await readEdgeList({ ...table, forEachRow }, builder);
    return { ...builder.finish(), notices };
  };
  const outcome = await read().catch((error) => error.message);
  return { outcome, split };
}

const mostly = (usual, ...odd) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });
const id = mostly(fc.nat(30).map(String), '007', '40000000', '12345678901', 'ann', 'é', ' 3', '"4"', '1.0', '-2', '');
const value = mostly(
  fc.oneof(fc.double({ min: 0, max: 2, noNaN: true }), fc.nat(9)).map(String),
  ...['inf', '.inf', '+.5', '1e3', '5.', '0,5', '"0,5"', '-1', '1x', '0.5 ', '', '"0.5\n1,2,3\n"'],
);
const word = mostly(fc.constantFrom('home', '12', '2020-01-01'), '"a\n1,2,0.5,b\nc"', 'a b', '#', '{}', '');
const LAYOUTS = [
  { header: ['source', 'target', 'barrier'], cells: [id, id, value] },
  { header: ['barrier', 'note', 'target', 'source'], cells: [value, word, id, id] },
  { header: ['source', 'target', 'note'], cells: [id, id, word] },
  { header: ['source', 'target', 'weight'], cells: [id, id, value] },
  { header: ['0', '1'], cells: [id, id], settings: { header: true } },
  { header: ['% asym'], cells: [id, id] },
  { header: [], cells: [id, id, value], settings: { column: '3' } },
  { header: [], cells: [id, id, word], settings: { columns: ['source', 'target'] } },
];
const files = fc.constantFrom(...LAYOUTS).chain(({ header, cells, settings = {} }) =>
  fc
    .record({
      rows: fc.array(mostly(fc.tuple(...cells), [], header, ['#1', '2', '3'], ['1'], ['1', '2', '3', '4', '5']), {
        maxLength: 25,
        size: 'max',
      }),
      mark: fc.constantFrom(',', ',', '\t', ';', ' ', '|'),
      lineEnd: fc.constantFrom('\n', '\n', '\r\n', '\r'),
      isEnded: fc.boolean(),
    })
    .map(({ rows, mark, lineEnd, isEnded }) => ({
      text: [header, ...rows].map((row) => row.join(mark)).join(lineEnd) + (isEnded ? lineEnd : ''),
      settings,
    })),
);

it('gives the contacts, notices and errors of the general reader', async () => {
  let spared = 0;
  const property = fc.asyncProperty(files, async ({ text, settings }) => {
    const file = fileOf('edges.txt', new TextEncoder().encode(text));
    const [fast, general] = [await readAll(file, settings, true), await readAll(file, settings, false)];
    expect(fast.outcome).toEqual(general.outcome);
    spared += general.split - fast.split;
  });
  await fc.assert(property, { numRuns: 400 });
  expect(spared).toBeGreaterThan(800);
});

it('reads a file of many blocks, and counts its lines', async () => {
  const rows = Array.from({ length: 30_000 }, (_, row) => `${(row * 7919) % 5003},${row % 4001},${1 / (row + 1)}\r\n`);
  const text = `source,target,barrier\r\n${rows.join('')}`;
  const at = scratch({ 'good.csv': text, 'bad.csv': `${text}1,2,high\r\n` });
  const [good, bad] = [await openFile(at('good.csv')), await openFile(at('bad.csv'))];
  const fast = await readAll(good, {}, true);
  expect(fast).toEqual({ ...(await readAll(good, {}, false)), split: 1 });
  expect((await readAll(bad, {}, true)).outcome).toContain('bad.csv:30002: column "barrier" holds "high"');
});
