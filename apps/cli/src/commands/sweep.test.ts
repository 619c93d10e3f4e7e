import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { readFolder, scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { infperc } from '../testing/in-process.ts';
import { BIN, savesMore } from '../testing/infperc.ts';

it('prints a table, and writes values as a person would', async () => {
  const at = scratch();
  const { stdout } = await infperc(
    at(),
    'sweep --lattice 9x9 --infectivity 0.8:0.9:0.05 --recovery 4 --recovery inf --replicates 3 --out out',
  );
  expect(stdout).toMatch(/6 points, 3 replicates.*\n0.85 +inf +\d/s);
  const files = readFolder(at('out'));
  expect(files['runs.csv']).toMatch(
    /^infectivity,recovery,replicate,totalFraction,peakFraction,peakTime,endTime\n.*\n0.85,inf,2,/s,
  );
  expect(files['summary.csv']).toMatch(
    /^infectivity,recovery,replicates,totalFractionMean,.*,majorChance,majorLow,majorHigh\n0.8,4,3,/,
  );
});

const ENDLESS = '--lattice 300x300 --replicates 1000000';

it.each([
  ['--infectivity 1:0.3:0.1', '--infectivity: the range "1:0.3:0.1" runs backward'],
  ['--infectivity=', '--infectivity: infectivity must be'],
  ['--recovery 4,,10', '--recovery: the list for recovery has an empty place'],
  ['--infectivity 0:1:1e-9', 'too fine'],
  ['--infectivity 0:1:1e-4 --recovery 1:1000:1', '10,001,000 points'],
  ['--threads 0', '--threads: threads must be'],
  ['--measures total', 'Did you mean "totalFraction"?'],
  ['--index-case nobody', '--index-case: the index case'],
  ['--out taken', 'taken already holds another'],
  ['--out taken/scenario.yaml/x', 'cannot write'],
])('refuses `sweep %s` before any work starts', async (words, message) => {
  const at = scratch({ 'taken/scenario.yaml': 'seed: 2\n' });
  const { status, stderr } = await infperc(at(), `sweep ${ENDLESS} --out out ${words}`);
  expect([status, stderr, existsSync(at('out'))]).toEqual([2, expect.stringContaining(message), false]);
});

it('stops at Ctrl-C, and leaves only its saved work', async () => {
  const at = scratch();
  const child = spawn(process.execPath, [BIN, ...`sweep ${ENDLESS} --barriers 0 --threads 2 --out out`.split(' ')], {
    cwd: at(),
  });
  await savesMore(at('out'));
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(at('out'))).toEqual(['unfinished']);
});
