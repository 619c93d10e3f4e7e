import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFolder, scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { BIN, infperc, savesMore, startInfperc } from '../testing/infperc.ts';

const SWEEP =
  'sweep --lattice 50x50 --infectivity 0.6,0.9 --barriers uniform,bimodal --replicates 1500 --engine heap --no-pictures';

let plain = null;
const plainFiles = () => {
  const at = scratch();
  plain ??= infperc(at(), `${SWEEP} --threads 1 --out a`).status === 0 && readFolder(at('a'));
  return plain;
};

it('gives the same bytes from two threads, and from three shards at once', async () => {
  const at = scratch();
  expect(infperc(at(), `${SWEEP} --threads 2 --out two`).status).toBe(0);
  expect(readFolder(at('two'))).toEqual(plainFiles());

  const shards = await Promise.all(
    [1, 2, 3].map((shard) => startInfperc(at(), `${SWEEP} --shard ${shard}/3 --json --out new/three`).ended),
  );
  const shares = shards.map(({ stdout }) => JSON.parse(stdout).runs);
  expect(shares[0] + shares[1] + shares[2]).toBe(6000);
  expect(Math.min(...shares)).toBeGreaterThan(1500);
  expect(existsSync(at('new/three/runs.csv'))).toBe(false);
  expect(infperc(at(), `${SWEEP} --out new/three`).stderr).toContain('6,000 of 6,000 runs are already saved');
  expect(readFolder(at('new/three'))).toEqual(plainFiles());
});

it('carries on after being killed twice, and after Ctrl-C', async () => {
  const at = scratch();
  for (const signal of ['SIGKILL', 'SIGKILL', 'SIGINT']) {
    const sweep = startInfperc(at(), `${SWEEP} --threads 1 --out a`);
    await savesMore(at('a'));
    const ending = await sweep.kill(signal);
    expect(ending.signal).toBe(signal);
  }
  const other = infperc(at(), `${SWEEP} --recovery 4 --out a`);
  expect(other).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/disease.recovery was 10, and is now 4.*--force/),
  });
  expect(infperc(at(), `${SWEEP} --out a`).stderr).toMatch(/[1-9][\d,]* of 6,000 runs are already saved/);
  expect(readFolder(at('a'))).toEqual(plainFiles());
});

it('carries on after the disk has refused more, both among the runs and in the last files', () => {
  const at = scratch();
  for (const kilobytes of [50, 200]) {
    const words = [
      '-c',
      `ulimit -f ${kilobytes}; exec "$0" "$@"`,
      process.execPath,
      BIN,
      ...SWEEP.split(' '),
      '--out',
      'a',
    ];
    const { status, stderr } = spawnSync('bash', words, { cwd: at(), encoding: 'utf8' });
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringMatching(/cannot write a.*same command.*\n$/),
    });
  }
  expect(infperc(at(), `${SWEEP} --out a`).stderr).toContain('6,000 of 6,000 runs are already saved');
  expect(readFolder(at('a'))).toEqual(plainFiles());
});

it.each(['0/3 --out a', '4/3 --out a', '3 --out a', '1/0 --out a', '1.5/3 --out a', '1/3'])(
  'refuses --shard %s',
  (words) => {
    const at = scratch();
    expect(infperc(at(), `sweep --shard ${words}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--shard: '),
    });
    expect(readFolder(at())).toEqual({});
  },
);
