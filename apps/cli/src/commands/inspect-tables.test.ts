import { join } from 'node:path';
import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { infperc } from '../testing/in-process.ts';

const PUBLISHED = join(import.meta.dirname, '../testing/published');
const wordsOf = (command) => command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));

async function json(folder, words) {
  const { stdout, stderr } = await infperc(folder, [...wordsOf(words), '--json']);
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

it.each([
  ['suppressed-counts/cases.csv', { kind: 'cases', columns: [{ name: 'cases', counts: [null, 8, 24, 37, 15, null] }] }],
  ['hxl-tags/cases.csv', { kind: 'cases', columns: [{ counts: [2, 11, 34, 21, 6] }] }],
  ['local-midnight/cases.csv', { isLineList: true, columns: [{ counts: [1, 2, 5, 8, 4, 2] }] }],
  ['male-female/ages.csv', { kind: 'ages', key: 'Age', columns: ['M', 'F'], counts: [60, 130, 610, 200] }],
  ['people-for-households/homes.csv', { kind: 'households', counts: [400, 300, 200, 100] }],
  ['dated-log/log.csv', { kind: 'network' }],
])('tells what %s holds', async (file, found) => expect(await json(PUBLISHED, `inspect ${file}`)).toMatchObject(found));

it('gives advice that works, and a command that runs', async () => {
  const home = scratch({
    'a.csv': 'place,age,2020,2021\nSt Ives,0-64,1,6\nSt Ives,65+,1,2\nEly,0-64,3,3\nEly,65+,4,4\n',
  })();
  let command = 'inspect a.csv';
  for (const _ of [1, 2])
    command += ` ${/as with (--\S+ (?:'.*'|\w+))/.exec((await infperc(home, wordsOf(command))).stderr)?.[1]}`;
  const { stdout } = await infperc(home, wordsOf(command));
  expect(stdout).toMatch(/0-64 +6 +█{40}\n65\+ +2 +█{13}▍\n/);
  const run = stdout.trim().split('\ninfperc ')[1];
  expect((await json(home, `${run} --by age:65`)).by.groups.map(({ people }) => people)).toEqual([750, 250]);
});

it('shows the rises of a running total, and the flags that fit them', async () => {
  const { stdout } = await infperc(
    PUBLISHED,
    'inspect dates-across/cases.csv --observe Arland=ever:infected --data-sum',
  );
  expect(stdout).toMatch(/2020-03-13 +22 +█{40}\n.*--observe Arland=ever:infected --data-sum\n/s);
});

it('names the flag that settles the kind', async () => {
  const home = scratch({ 'a.csv': 'stratum,n\n0,400\n5,410\n10,390\n15,380\n20,420\n', 'b.csv': 'age,rate\n0,1\n' })();
  expect((await infperc(home, 'inspect b.csv')).stderr).toContain('--as network|cases|households');
  expect((await json(home, 'inspect a.csv --as ages')).counts).toEqual([400, 410, 390, 380, 420]);
  expect((await infperc(home, 'inspect a.csv --as ages --directed')).stderr).toContain('different kinds of file');
});
