import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FIELDS } from '../worker/fields.ts';
import { addressOf, readAddress } from './address.ts';
import { partsOf } from './advice.ts';
import { changed } from './flags.ts';
import { usesOf, withUse } from './uses.ts';

it('reads back any address that it writes', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme' }), { minLength: 1 }), (texts) => {
      const flags = { seed: ['5'], intervention: texts };
      expect(readAddress(addressOf(flags, FIELDS), FIELDS)).toEqual({ flags, notices: [], awaitsFiles: false });
    }),
  );
  expect(addressOf({ generate: ['random:nodes=9,degree=2'], nodes: ['secret.csv'] }, FIELDS)).toBe(
    '#generate=random:nodes=9,degree=2&needs=nodes',
  );
});

it('takes no file and no module from a link', () => {
  const { flags, notices } = readAddress('#network=a.csv&module=x&scenario=s.yaml&groups=g&static&seed=100%', FIELDS);
  expect([flags, notices.length]).toEqual([{ static: ['true'], seed: ['100%'] }, 4]);
});

it('lets a setting replace those that cannot stand beside it', () => {
  const flags = {
    lattice: ['9x9'],
    periodic: ['xy'],
    infectivity: ['1'],
    'time-unit': ['d'],
    'index-case': ['4'],
    seed: ['2'],
  };
  const changes = { generate: ['mixed'], r0: ['2'], 'index-cases': ['random'], seed: [] };
  expect(Object.keys(changed(flags, changes, FIELDS))).toEqual(['time-unit', 'generate', 'r0', 'index-cases']);
});

it('tells dropped files apart', () => {
  const uses = (files) => usesOf(Object.entries(files).map(([name, start]) => ({ name, start })));
  expect(uses({ 'pupils.csv': '', 'day1.csv': '' })).toEqual(['nodes', 'network']);
  expect(uses({ 'a.csv': '', 'flu.yaml': '', 's.yaml': 'network: {file: data/a.csv}\ndisease: flu.yaml' })).toEqual([
    '',
    '',
    'scenario',
  ]);
  for (const files of [{ 'students.gexf': '' }, { 'students.csv': 'Source,Target\n' }])
    expect(uses(files)).toEqual(['network']);
  expect(uses({ 'g.json': '{"nodes": [', 's.json': '{"disease": {}}' })).toEqual(['network', 'scenario']);
});

it.each([
  [
    'If so, add --columns time,source,target; if not, --columns source,target.',
    'columns=time,source,target',
    'columns=source,target',
  ],
  ['Add --directed to keep their direction. For both ways, add --no-directed.', 'directed=true', 'directed=false'],
  ['For another, add "--format excel:sheet=Day2".', 'format=excel:sheet=Day2'],
  ['or add --missing=-9.', 'missing=-9'],
  ['Use --columns to choose others, or --no-header if it is a contact.', 'columns', 'header=false'],
  ['--latency: too long. Give a later --until.', 'latency', 'until'],
  ['Give their contacts with --network or --places, or add --module evil.js.', 'places'],
])('finds the advice in "%s"', (message, ...expected) => {
  const parts = partsOf(message, FIELDS);
  expect(parts.map((part) => part.text ?? part).join('')).toBe(message);
  expect(parts.filter(({ flag }) => flag).map(({ flag, advised }) => (advised ? `${flag}=${advised}` : flag))).toEqual(
    expected,
  );
});

it('keeps the network for a scenario that has none, and all the flags of a link that waits for one', () => {
  const flags = { network: ['g.gml'], seed: ['3'] };
  const drop = (start, areMeant) => withUse(flags, { name: 's.yaml', start }, 'scenario', FIELDS, areMeant);
  expect(drop('policies: {}')).toEqual({ network: ['g.gml'], scenario: ['s.yaml'] });
  expect(drop('version: 1\nnetwork: { lattice: 9x9 }')).toEqual({ scenario: ['s.yaml'] });
  expect(drop('network: {}', true)).toEqual({ ...flags, scenario: ['s.yaml'] });
  expect(usesOf([{ name: 'flu.yaml', start: '# Flu\nr0: 1.5' }])).toEqual(['disease']);
  expect(readAddress(addressOf({ disease: ['flu.yaml'], seed: ['3'] }, FIELDS), FIELDS)).toMatchObject({
    flags: { seed: ['3'] },
    notices: [expect.stringContaining('does not hold: a disease')],
    awaitsFiles: true,
  });
});
