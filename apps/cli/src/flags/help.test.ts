import { SETTINGS } from '@infection-percolation/scenario/internal';
import { expect, it } from 'vitest';
import { infperc } from '../testing/in-process.ts';

it('shows the common settings in 80 lines, and all with --help-all', async () => {
  const short = (await infperc('.', 'run --help')).stdout;
  const full = (await infperc('.', 'run --help-all')).stdout;
  expect(short.trimEnd().split('\n').length).toBeLessThanOrEqual(80);
  for (const { flag, isCommon } of SETTINGS.filter(({ flag, commands }) => flag && commands.includes('run'))) {
    const entry = new RegExp(`^  --(no-)?${flag}\\s`, 'm');
    expect([flag, entry.test(short), entry.test(full)]).toEqual([flag, Boolean(isCommon), true]);
  }
});
