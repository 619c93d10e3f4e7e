import { scratch } from '@infection-percolation/config/scratch';
import { InputError } from '@infection-percolation/settings';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { readScenario } from '../node/scenario-paths.ts';
import { parseYaml } from './yaml-values.ts';

const read = (text, files = {}) => readScenario(scratch({ 's.yaml': text, ...files })('s.yaml'));
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

it.each([
  'a: &a { x: 1, y: 2 }\nb: { <<: *a, y: 3 }\nc: { y: 3, <<: *a }',
  'a: &a { x: 1 }\nb: &b { x: 2, y: 2 }\nc: &c { <<: [*a, *b] }\nd: { <<: *c }',
  'a: &a [1]\nb: *a\nc: &a [2]\nd: *a',
  'a: { <<: { x: 1 }, "<<": 2 }\nb: <<',
  'a: &k name\n*k : [x: 1, null, {y}]\n__proto__: 1',
])('reads %j as the library does', async (text) => {
  expect((await parseYaml('s.yaml', text, () => false)).values).toEqual(parse(text, { merge: true }));
});

const stages = (second, first = 'lasts: 5') => `rate: 1
stages:
  mild: &ill
    ${first}
    infectiousness: 1
    then: severe
  severe:
    ${second}
    then: well
  well:
`;

it('merges keys in a disease file', async () => {
  const [merged, written] = ['<<: *ill', 'lasts: 5\n    infectiousness: 1'].map((second) =>
    read('disease: d.yaml', { 'd.yaml': stages(second) }),
  );
  expect(await merged).toEqual(await written);
});

it.each([
  [stages('<<: *ill\n    lasts: -1'), 'd.yaml:9:5: stages.severe.lasts must be'],
  [stages('<<: { infectiousness: 1,\n      lasts: -1 }'), 'd.yaml:9:7: stages.severe.lasts must be'],
  [stages('<<: *ill', 'lasts: -1'), 'd.yaml:4:5: stages.mild.lasts must be'],
  [stages('<<: *il'), 'd.yaml:8:9: no &il comes before *il'],
  [stages('<<: 3'), 'd.yaml:8:5: "<<" merges groups'],
])('gives the line at which a fault in %j is written', async (text, message) => {
  await expect(read('disease: d.yaml', { 'd.yaml': text })).rejects.toThrow(message);
});

it('keeps an id as it was typed wherever it is used, and only there', async () => {
  expect(await read('seed: &id 007\nindexCases: [*id]')).toEqual({ seed: 7, indexCases: ['007'] });
  expect(await read('indexCases: [&id 007]\nseed: *id')).toEqual({ seed: 7, indexCases: ['007'] });
  expect(await read('<<: { indexCases: [007, 1.50] }')).toEqual({ indexCases: ['007', '1.50'] });
});

it.each([
  ['an alias in itself', 'barriers: &a { kind: mixture, of: [*a] }', ':1:36: *a stands inside &a'],
  ['a merge of itself', 'disease: &a\n  <<: *a', ':2:7: *a stands inside &a'],
  ['a bomb of lists', `a0: &a0 []\n${lines(40, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)}`, 'over 1 MiB'],
  ['a bomb of merges', `a0: &a0 {}\n${lines(40, (at) => `a${at + 1}: &a${at + 1} {<<: [*a${at}, *a${at}]}`)}`, '1 MiB'],
  ['a bomb of text', `a: &a ${'x'.repeat(1e5)}\nb: [${'*a,'.repeat(50)}]`, 'over 1 MiB'],
  ['a chain of aliases', `a0: &a0 []\n${lines(3000, (at) => `a${at + 1}: &a${at + 1} [*a${at}]`)}`, '100 levels'],
  ['deep JSON', `{"barriers":${'{"kind":"mixture","of":['.repeat(3000)}1${']}'.repeat(3000)}}`, '100 levels'],
  ['deep lists', `seed:\n${'- '.repeat(50_000)}1\nuntil: 1`, '100 levels'],
  ['deep indentation', lines(2000, (at) => `${' '.repeat(at)}a:`), '100 levels'],
  ['open brackets', '['.repeat(1e6), '100 levels'],
  ['a second document', 'seed: 1\n---\nseed: 2', ':2:1: a second document'],
  ['a list as a key', '[seed]: 1', ':1:1: a key must be a name'],
])('refuses %s in one line', async (_, text, message) => {
  const error = await read(text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^.*s\.yaml:\d+:\d+: .{1,120}$/);
  expect(error.message).toContain(message);
});
