import { existsSync } from 'node:fs';
import { readFolder, scratch } from '@infection-percolation/config/scratch';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { infperc } from '../testing/in-process.ts';
import { infperc as spawned } from '../testing/infperc.ts';

it("sums up the paper's lattice by default", () => {
  const { stdout, stderr, status } = spawned(scratch()(), 'run');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/10,000 people, 19,900 contacts.*% can transmit.*5050.*Ended .* because/s);
});

it('prints as JSON what it saves as summary.json', async () => {
  const at = scratch();
  const { stdout } = await infperc(
    at(),
    'run --lattice 5x5 --periodic none --barriers 0 --recovery 1.5 --json --out a/b',
  );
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

it('lets flags override a scenario, whose paths are its own', async () => {
  const at = scratch({
    'in/edges': 'a b\nb c\n',
    'in/s.yaml': 'network: { file: edges }\nbarriers: 0\nindexCases: [a]\nuntil: 9',
  });
  const { stdout } = await infperc(at(), 'run in/s.yaml --directed --index-case c --index-case b --json');
  expect(JSON.parse(stdout)).toMatchObject({ indexCases: ['b', 'c'], infected: 2, endTime: 9 });
});

it('finds the infectivity of an R0, in place of that of the scenario', async () => {
  const at = scratch({ 's.yaml': 'disease: { infectivity: 0.1 }' });
  const { r0, infectivity } = JSON.parse((await infperc(at(), 'run s.yaml --r0 2.4 --json')).stdout);
  expect([r0, infectivity]).toEqual([expect.closeTo(2.4, 3), expect.closeTo(0.8 / 0.9, 1)]);
});

it('lays the theories beside the curve, and leaves a cell empty where one says nothing', async () => {
  const at = scratch();
  const curveAt = async (infectivity) => {
    const { stderr } = await infperc(at(), `run --infectivity ${infectivity} --recovery 4 --theory --out out --force`);
    return { stderr, rows: parse(readFolder(at('out'))['curve.csv'], { columns: true, cast: true }) };
  };
  const { rows } = await curveAt(2);
  const [early, late] = [30, 60].map((time) => rows.find((row) => row.time === time));
  expect([early.paperTheory, late.paperTheory]).toEqual([expect.closeTo(Math.PI * (30 ** 2 - 26 ** 2), 6), '']);
  expect(late.frontTheory / late.infectious).toBeCloseTo(1, 0.5);
  const near = await curveAt(0.68);
  expect([near.stderr, near.rows[5].frontTheory]).toEqual([expect.stringContaining('does not hold'), '']);
});

it('lays the edge-based theory beside a well-mixed outbreak, and says why it has none for a town', async () => {
  const at = scratch();
  const flags = '--rate 2 --recovery exponential --theory';
  const { stdout } = await infperc(at(), `run --generate mixed:nodes=20000 ${flags} --out out --no-pictures`);
  const files = readFolder(at('out'));
  const { totalFraction, peakFraction } = JSON.parse(files['summary.json']).edgeTheory;
  expect([totalFraction, peakFraction]).toEqual([expect.closeTo(0.7968, 3), expect.closeTo((1 - Math.LN2) / 2, 3)]);
  expect(stdout).toContain('(79.7%) by the edge-based theory');
  expect(parse(files['curve.csv'], { columns: true, cast: true })[0].edgeTheory).toBeCloseTo(1, 6);
  expect((await infperc(at(), `run --generate town ${flags}`)).stderr).toContain('random, configuration, mixed');
});

it('never lets an id steer the terminal', async () => {
  const at = scratch({ edges: '\x1b[2J\x9b,b\n' });
  for (const rest of [['\x1b[2J\x9b'], ['\x1b[2J\x9b', '--json'], ['nobody']]) {
    const { stdout, stderr } = await infperc(at(), ['run', '--network', 'edges', '--index-case', ...rest]);
    expect(stdout + stderr).toContain('\\u001b[2J\\u009b');
  }
});

it('has a version, and help with examples', async () => {
  expect((await infperc('.', '--version')).stdout).toBe(`${manifest.version}\n`);
  expect(await infperc('.', 'run --help-all')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/bimodal:sd=0.25.*saturating:k=3.*Examples/s),
  });
});

const FILES = {
  empty: '',
  good: 'a b\n',
  short: 'a b\nc\n',
  negative: 'source,target,barrier\na,b,0.1\nb,c,-0.5\n',
  wordy: 'source,target,barrier\na,b,high\n',
  'typo.yaml': 'disease:\n  recovry: 4\n',
  'nobody.yaml': 'indexCases: [zed]\n',
};

it.each([
  ['--network missing', 'cannot read missing: there is no such file'],
  ['missing.yaml', 'cannot read missing.yaml'],
  ['--network empty', 'empty is empty'],
  ['--network short', 'short:2: expected two ids'],
  ['--network negative', 'negative:3: column "barrier" holds -0.5'],
  ['--network wordy', 'wordy:2: column "barrier" holds "high"'],
  ['--network good --index-case zed', '--index-case: the index case "zed" is not in the network'],
  ['nobody.yaml', 'nobody.yaml: indexCases: the index case "zed"'],
  ['--r0 9', '--r0: no infectivity gives an R0 of 9: the highest reachable is 2.98'],
  ['--r0 2 --infectivity 1', 'cannot both be given'],
  ['--infectivity 0,5', 'only a sweep takes'],
  ['--infectivity -1', '--infectivity: infectivity must be'],
  ['typo.yaml', 'typo.yaml:2:3: there is no setting "recovry" here. Did you mean "recovery"?'],
  ['--lattice 1000000x1000000', '--lattice: a lattice of 1000000x1000000 is too large'],
  ['--lattice 3x3 --network good', 'cannot be both'],
  ['--barriers strength:weight', '--barriers: only a file has a column'],
  ['--network good --barriers stratified', '--barriers: stratified barriers need a lattice'],
  ['--infectivty 1', 'Did you mean --infectivity?'],
  ['--out good/out', 'cannot write good/out'],
])('exits 2 at `run %s`, with one line and no result', async (words, message) => {
  const at = scratch(FILES);
  const { status, stdout, stderr } = await infperc(at(), `run --out out ${words}`);
  expect([status, stdout, existsSync(at('out'))]).toEqual([2, '', false]);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
});
