import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { yamlText } from './scenario-text.ts';

const PYTHON = '/usr/bin/python3';
const hasPyYaml = spawnSync(PYTHON, ['-c', 'import yaml']).status === 0;
// JSON would turn the key 750 into text, and so hide that it was read as a number.
const TO_JSON = `import json, sys, yaml
values = yaml.safe_load(sys.stdin.buffer)
assert all(type(key) is str for key in values["keys"])
print(json.dumps(values))`;

const readers = {
  '1.2': (text) => parse(text),
  '1.1': (text) => parse(text, { version: '1.1' }),
  PyYAML: (input) => JSON.parse(execFileSync(PYTHON, ['-c', TO_JSON], { input, encoding: 'utf8' })),
};

const texts = [
  ...'12:30 1:2:3.5 no No OFF y n ~ = << null 0o7 007 0b1 0x_1 1_000 1e3 1.2.3 .5 +1 .inf .NaN'.split(' '),
  ...['2024-03-06', '2024-3-6 1:00:00. +35', '2024-03-06T12:00:00Z', 'who?', ':a', 'a:', 'a\tb', 'a\n b\n', ' a', ''],
  ...['a\u0085b', 'a\u2028b', '\u00a0a', '\ufeffa', '\u007f', '\u0001', 'é😀', 'long words '.repeat(30)],
  ...fc.sample(fc.string({ unit: fc.constantFrom(...'019:._-+eExob?,#~=<yn "\'\\\t\n[{'), maxLength: 5 }), 2000),
];
const numbers = [1e-9, -2e-7, 1.5e-7, 1e21, 1e300, 0.1, 7, ...fc.sample(fc.double({ min: 0, max: 1e9, noNaN: true }))];

describe('written YAML', () => {
  it.for(Object.keys(readers))('reads back under %s', async (name, { skip }) => {
    if (name === 'PyYAML' && !hasPyYaml) skip(`${PYTHON} has no yaml`);
    const pairs = Object.fromEntries(texts.map((text) => [text, text]));
    const values = { keys: pairs, list: texts, inList: [pairs], numbers, small: 1e-9 };
    expect(readers[name](await yamlText(values))).toEqual(values);
  });

  it('has no quotes where no reader needs them', async () => {
    expect(await yamlText({ file: '../a b.csv', lattice: '6x6', ids: ['p1', 'a:b=1'], rate: 0.5 })).toBe(
      'file: ../a b.csv\nlattice: 6x6\nids: [p1, a:b=1]\nrate: 0.5\n',
    );
  });
});
