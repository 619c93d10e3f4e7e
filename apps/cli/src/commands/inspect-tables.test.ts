import { join } from 'node:path';
import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { infperc } from '../testing/infperc.ts';

const PUBLISHED = join(import.meta.dirname, '../testing/published');
const wordsOf = (command) => command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));

function json(folder, words) {
  const { stdout, stderr } = infperc(folder, [...wordsOf(words), '--json']);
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
])('tells what %s holds', (file, found) => expect(json(PUBLISHED, `inspect ${file}`)).toMatchObject(found));

it('gives advice that works, and a command that runs', () => {
  const home = scratch({
    'a.csv': 'place,age,2020,2021\nSt Ives,0-64,1,6\nSt Ives,65+,1,2\nEly,0-64,3,3\nEly,65+,4,4\n',
  })();
  let command = 'inspect a.csv';
  for (const _ of [1, 2])
    command += ` ${/as with (--\S+ (?:'.*'|\w+))/.exec(infperc(home, wordsOf(command)).stderr)?.[1]}`;
  const { stdout } = infperc(home, wordsOf(command));
  expect(stdout).toMatch(/0-64 +6 +█{40}\n65\+ +2 +█{13}▍\n/);
  const run = stdout.trim().split('\ninfperc ')[1];
  expect(json(home, `${run} --by age:65`).by.groups.map(({ people }) => people)).toEqual([750, 250]);
});

it('shows the rises of a running total, and the flags that fit them', () => {
  const { stdout } = infperc(PUBLISHED, 'inspect dates-across/cases.csv --observe Arland=ever:infected --data-sum');
  expect(stdout).toMatch(/2020-03-13 +22 +█{40}\n.*--observe Arland=ever:infected --data-sum\n/s);
});

it('names the flag that settles the kind', () => {
  const home = scratch({ 'a.csv': 'stratum,n\n0,400\n5,410\n10,390\n15,380\n20,420\n', 'b.csv': 'age,rate\n0,1\n' })();
  expect(infperc(home, 'inspect b.csv').stderr).toContain('--as network|cases|households');
  expect(json(home, 'inspect a.csv --as ages').counts).toEqual([400, 410, 390, 380, 420]);
  expect(infperc(home, 'inspect a.csv --as ages --directed').stderr).toContain('different kinds of file');
});
