import { readFileSync } from 'node:fs';
import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { infperc } from '../testing/in-process.ts';

const json = async (folder, words) => {
  const { stdout, stderr } = await infperc(folder, `${words} --json`);
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
};

it('says what it understood', async () => {
  const home = scratch({ 'a.csv': 'To;From;Weight\nb;a;1,5\na;b;2\nc;c;1\nd;e;40\n' })();
  expect(await json(home, 'inspect a.csv --directed')).toMatchObject({
    format: 'edge-list',
    nodes: 5,
    pairs: 2,
    edges: 3,
    components: 3,
    isolated: 1,
    selfLoops: 1,
    weights: { min: 1, max: 40 },
  });
  expect((await infperc(home, 'inspect a.csv')).stdout).toMatch(
    /semicolon.*merged 1 repeated pair.*infperc run --network a.csv --barriers strength:Weight,scale=rank/s,
  );
});

it('names people by their labels, and keeps their numbers', async () => {
  const home = scratch({ 'a.net': '*Vertices 2\n1 "Ann Lee"\n2 "Bob"\n*Edges\n1 2\n' });
  await infperc(home(), 'run --network a.net --index-case 1 --barriers 0 --no-pictures --out out');
  expect(readFileSync(home('out/infections.csv'), 'utf8')).toBe(
    'node,infector,infected,infectious,recovered,fileId\nAnn Lee,,0,0,10,1\nBob,Ann Lee,1,1,11,2\n',
  );
});

it('refuses a YAML alias bomb at once', async () => {
  const levels = Array.from(
    { length: 30 },
    (_, level) => `k${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`,
  );
  const home = scratch({ 'bomb.yaml': ['k0: &a0 [x]', ...levels].join('\n') })();
  expect(await infperc(home, 'run bomb.yaml')).toMatchObject({ status: 2, stderr: expect.stringContaining('aliases') });
});
