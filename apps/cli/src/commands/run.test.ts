import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readFolder, scratch } from '@infection-percolation/config/scratch';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { infperc } from '../testing/infperc.ts';

it("sums up the paper's lattice by default", () => {
  const { stdout, stderr, status } = infperc(scratch()(), 'run');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/10,000 people, 19,900 contacts.*% can transmit.*5050.*Ended .* because/s);
});

it('prints as JSON what it saves as summary.json', () => {
  const at = scratch();
  const { stdout } = infperc(at(), 'run --lattice 5x5 --periodic none --barriers 0 --recovery 1.5 --json --out a/b');
  const files = readFolder(at('a/b'));
  expect(files['summary.json']).toBe(stdout);
  expect(JSON.parse(stdout)).toMatchObject({
    nodes: 25,
    edges: 40,
    infected: 25,
    totalFraction: 1,
    peakFraction: 16 / 25,
    peakTime: 3,
    endTime: 5.5,
  });
  expect(parse(files['curve.csv'], { columns: true, cast: true })).toContainEqual({
    time: 2,
    susceptible: 12,
    exposed: 0,
    infectious: 12,
    recovered: 1,
  });
  expect(files['scenario.yaml']).toContain(`madeWith: infection-percolation ${manifest.version}`);
});

it('lets flags override a scenario, whose paths are its own', () => {
  const at = scratch({
    'in/edges': 'a b\nb c\n',
    'in/s.yaml': 'network: { file: edges }\nbarriers: 0\nindexCases: [a]\nuntil: 9',
  });
  const { stdout } = infperc(at(), 'run in/s.yaml --directed --index-case c --index-case b --json');
  expect(JSON.parse(stdout)).toMatchObject({ indexCases: ['b', 'c'], infected: 2, endTime: 9 });
});

it('never lets an id steer the terminal', () => {
  const at = scratch({ edges: '\x1b[2J\x9b,b\n' });
  for (const rest of [['\x1b[2J\x9b'], ['\x1b[2J\x9b', '--json'], ['nobody']]) {
    const { stdout, stderr } = infperc(at(), ['run', '--network', 'edges', '--index-case', ...rest]);
    expect(stdout + stderr).toContain('\\u001b[2J\\u009b');
  }
});

it('has a version, and help with examples', () => {
  expect(infperc('.', '--version').stdout).toBe(`${manifest.version}\n`);
  expect(infperc('.', 'run --help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/bimodal:sd=0.25.*saturating:k=3.*Examples/s),
  });
});

it('is what `npm start` runs, from where it was typed, with nothing else on stdout', () => {
  const at = scratch({ edges: 'a b\n' });
  const root = join(import.meta.dirname, '../../../..');
  const { stdout } = spawnSync(`npm --prefix "${root}" start -- run --network edges --json`, {
    cwd: at(),
    encoding: 'utf8',
    shell: true,
  });
  expect(JSON.parse(stdout).nodes).toBe(2);
});

const FILES = {
  empty: '',
  good: 'a b\n',
  short: 'a b\nc\n',
  negative: 'source,target,barrier\na,b,0.1\nb,c,-1\n',
  wordy: 'source,target,barrier\na,b,high\n',
  'typo.yaml': 'disease:\n  recovry: 4\n',
  'nobody.yaml': 'indexCases: [zed]\n',
};

it.each([
  ['--network missing', 'cannot read missing: there is no such file'],
  ['missing.yaml', 'cannot read missing.yaml'],
  ['--network empty', 'empty is empty'],
  ['--network short', 'short:2: expected two ids'],
  ['--network negative', 'negative:3: column "barrier" holds -1'],
  ['--network wordy', 'wordy:2: column "barrier" holds "high"'],
  ['--network good --index-case zed', '--index-case: the index case "zed" is not in the network'],
  ['nobody.yaml', 'nobody.yaml: indexCases: the index case "zed"'],
  ['--infectivity -1', '--infectivity: infectivity must be'],
  ['typo.yaml', 'typo.yaml:2:3: there is no setting "recovry" here. Did you mean "recovery"?'],
  ['--lattice 1000000x1000000', '--lattice: a lattice of 1000000x1000000 is too large'],
  ['--lattice 3x3 --network good', 'cannot be both'],
  ['--barriers strength:weight', '--barriers: a lattice has no column'],
  ['--network good --barriers stratified', '--barriers: stratified barriers need a lattice'],
  ['--infectivty 1', 'Did you mean --infectivity?'],
  ['--out good/out', 'cannot write good/out'],
])('exits 2 at `run %s`, with one line and no result', (words, message) => {
  const at = scratch(FILES);
  const { status, stdout, stderr } = infperc(at(), `run --out out ${words}`);
  expect([status, stdout, existsSync(at('out'))]).toEqual([2, '', false]);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
});
