import { existsSync, readdirSync } from 'node:fs';
import { readFolder, scratch } from '@infection-percolation/config/scratch';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { escapeFormula, unescapeFormula } from '../table/formulas.ts';
import { checkResultFolder, writeResult } from './result-folder.ts';

const result = (files, scenario = { seed: 1 }) => ({ scenario, madeWith: 'test 1', files });

it('writes the same result again, but another only by force', async () => {
  const out = scratch({ 'notes.txt': 'mine' })();
  await writeResult(out, result({ 'a.csv': ['1', '2'], 'b.csv': ['3'] }));
  const first = readFolder(out);
  await writeResult(out, result({ 'a.csv': ['12'], 'b.csv': ['3'] }));
  await expect(writeResult(out, result({ 'a.csv': ['4'] }))).rejects.toThrow('--force');
  expect(readFolder(out)).toEqual(first);

  await writeResult(out, result({ 'a.csv': ['4'] }), { force: true });
  expect(readFolder(out)).toEqual({
    'a.csv': '4',
    'notes.txt': 'mine',
    'scenario.yaml': expect.stringContaining('files: [a.csv]'),
  });
});

it('never writes over the network', async () => {
  const at = scratch({ 'a.csv': 'x y' });
  const clash = result({ 'a.csv': ['1'] }, { network: { file: at('a.csv') } });
  await expect(writeResult(at(), clash, { force: true })).rejects.toThrow('an input');
  expect(readFolder(at())).toEqual({ 'a.csv': 'x y' });
});

const compared = (names, files) => ({
  scenarios: names.map((name) => ({ name, scenario: { seed: 1 } })),
  madeWith: 'test 1',
  files,
});
const collected = (seed, files) => ({ collection: { seed }, madeWith: 'test 1', files });
const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));

const KINDS = [
  [result({ 'one.csv': '1' }), ['one.csv', 'scenario.yaml']],
  [
    compared(['a', 'b', 'c'], { 'three.csv': '' }),
    ['scenario-1.yaml', 'scenario-2.yaml', 'scenario-3.yaml', 'three.csv'],
  ],
  [compared(['a', 'b'], { 'two.csv': '' }), ['scenario-1.yaml', 'scenario-2.yaml', 'two.csv']],
  [collected(1, { 'x.svg': '' }), ['x.svg']],
  [collected(2, { 'y.svg': '' }), ['y.svg']],
];

it('leaves nothing of any kind of result that it replaces', async () => {
  for (const [earlier] of KINDS)
    for (const [later, names] of KINDS) {
      const out = scratch({ 'scenario-4.yaml': 'mine' })();
      await writeResult(out, earlier);
      await writeResult(out, later, { force: true });
      expect(visible(out).sort()).toEqual([...names, 'scenario-4.yaml'].sort());
    }
});

it('knows the files of a comparison that kept no record', async () => {
  const files = ['runs.csv', 'spared.csv', 'scenario-1.yaml', 'scenario-2.yaml', 'scenario-3.yaml'];
  const out = scratch({
    ...Object.fromEntries(files.map((name) => [name, ''])),
    'summary.csv': 'scenario,r0,peakChangeHigh\n"a,1",1,0\n"a,1",2,0\n"a,2",1,0\n',
  })();
  await writeResult(out, result({}), { force: true });
  expect(visible(out)).toEqual(['scenario-3.yaml', 'scenario.yaml']);
});

it('adds to a collection of the same settings, and replaces all of it for others', async () => {
  const out = scratch()();
  await writeResult(out, collected(1, { 'x.svg': '' }));
  await writeResult(out, collected(1, { 'y.svg': '' }), { force: true });
  expect(visible(out)).toEqual(['x.svg', 'y.svg']);
  await expect(checkResultFolder(out, { collection: { seed: 2 } })).rejects.toThrow('holds another result');
  await writeResult(out, collected(2, { 'z.svg': '' }), { force: true });
  expect(visible(out)).toEqual(['z.svg']);
});

it('lets a later version add a file to the same result', async () => {
  const out = scratch()();
  await writeResult(out, result({ 'a.csv': '1' }));
  await checkResultFolder(out, { scenario: { seed: 1 }, names: ['a.csv', 'b.csv'] });
  await writeResult(out, { ...result({ 'a.csv': '1', 'b.csv': '2' }), madeWith: 'test 2' });
  expect(readFolder(out)['scenario.yaml']).toContain('files: [a.csv, b.csv]');
});

it('never deletes an input with the result that it is a part of', async () => {
  const at = scratch();
  await writeResult(at(), result({ 'a.csv': 'x y' }));
  const later = result({}, { network: { file: at('a.csv') } });
  await expect(writeResult(at(), later, { force: true })).rejects.toThrow('an input, and would go with the earlier');
});

it('deletes nothing outside its folder, whatever an earlier result lists', async () => {
  const at = scratch({ mine: 'x', 'out/scenario.yaml': 'result: { files: [../mine] }' });
  await writeResult(at('out'), result({}), { force: true });
  expect(existsSync(at('mine'))).toBe(true);
});

it('leaves nothing behind when it is stopped', async () => {
  const at = scratch();
  const controller = new AbortController();
  function* pieces() {
    yield 'half';
    controller.abort();
    yield 'more';
  }
  await expect(
    writeResult(at('new', 'out'), result({ 'a.csv': pieces() }), { signal: controller.signal }),
  ).rejects.toThrow('aborted');
  expect(readFolder(at())).toEqual({});
});

it('escapes only what a spreadsheet would evaluate, and can undo it', () => {
  expect(['=1+1', '@a', '-x', '-5', '-', 'a=b', "'a"].map(escapeFormula)).toEqual([
    "'=1+1",
    "'@a",
    "'-x",
    '-5',
    '-',
    'a=b',
    "'a",
  ]);
  const ids = fc.string({ unit: fc.constantFrom(..."'=-1a"), maxLength: 4 });
  fc.assert(
    fc.property(ids, (id) => unescapeFormula(escapeFormula(id)) === id),
    { numRuns: 1000 },
  );
});

it('lets one of several writers at once succeed, and keeps all of its result', async () => {
  const out = scratch()('out');
  const resultOf = (seed) => result({ 'a.csv': `${seed}`, [`${seed}.csv`]: '' }, { seed });
  const ends = await Promise.allSettled([0, 1, 2, 3].map((seed) => writeResult(out, resultOf(seed))));
  const winner = ends.findIndex(({ status }) => status === 'fulfilled');
  expect(ends.flatMap(({ reason }) => reason?.message ?? [])).toEqual(
    new Array(3).fill(expect.stringContaining('already holds')),
  );
  expect(readFolder(out)).toEqual({
    ...resultOf(winner).files,
    'scenario.yaml': expect.stringContaining(`seed: ${winner}`),
  });
  await Promise.all([4, 5, 6].map((seed) => writeResult(out, resultOf(seed), { force: true })));
  expect(readdirSync(out).sort()).toEqual([`${readFolder(out)['a.csv']}.csv`, 'a.csv', 'scenario.yaml']);
});

it('writes a result in two parts as it does in one, and adds nothing to another result', async () => {
  const at = scratch();
  const names = await writeResult(at('one'), result({ 'a.csv': '1', 'a.svg': '2' }));
  for (const force of [false, false, true]) {
    const written = await writeResult(at('two'), result({ 'a.csv': '1' }), { force, isFirstPart: true });
    expect(await writeResult(at('two'), result({ 'a.svg': '2' }), { force, written })).toEqual(names);
    expect(readFolder(at('two'))).toEqual(readFolder(at('one')));
  }
  const late = writeResult(at('two'), result({ 'a.svg': '3' }, { seed: 2 }), { force: true, written: ['a.csv'] });
  await expect(late).rejects.toThrow('another command');
});
