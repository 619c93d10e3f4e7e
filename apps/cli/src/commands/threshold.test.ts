import { expect, it } from 'vitest';
import { infperc } from '../testing/in-process.ts';

it('reports the fit beside the prediction', async () => {
  const { stdout } = await infperc('.', 'threshold --recovery 4 --sizes 8,12,16 --replicates 200');
  expect(stdout).toMatch(
    /600 lattices of side 8, 12, 16.*Threshold +infectivity 0\.6\d+ \(95% interval.*Predicted +0\.6667.*nu = 1\./s,
  );
});

it('says so, and gives null, when nothing can spread', async () => {
  const { status, stdout, stderr } = await infperc('.', 'threshold --recovery 1 --json');
  expect([status, stderr]).toEqual([0, expect.stringContaining('nothing can spread')]);
  expect(JSON.parse(stdout)).toMatchObject({ criticalInfectivity: null, interval: null, predicted: null });
});

it.each([
  ['--sizes 16,32', '--sizes: finite-size scaling needs at least three sizes'],
  ['--lattice honeycomb:8x8 --sizes 8,9,10', '--sizes: a honeycomb lattice cannot wrap round a side of 9'],
  ['--recovery 4,10', '--recovery: recovery has several values'],
])('refuses `threshold %s`', async (words, message) => {
  expect(await infperc('.', `threshold ${words}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
