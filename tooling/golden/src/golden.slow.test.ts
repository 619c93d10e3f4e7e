import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cases } from './cases.ts';
import { copyInputs, infperc, STORED, typed, UNFINISHED } from './command.ts';
import { differences } from './numbers.ts';

const ROOT = join(import.meta.dirname, '../../..');
const releases = readdirSync(STORED);
const stored = releases.flatMap((release) =>
  cases
    .filter(({ name }) => existsSync(join(STORED, release, name)))
    .map((one) => [`${release}/${one.name}`, release, one]),
);

describe.concurrent.each(stored)('%s', (_, release, golden) => {
  const { name, command, isWhole, hasNewDefault } = golden;
  const [verb, ...words] = command.split(' ');
  const folder = join(STORED, release, name);
  const scenarios = readdirSync(folder).filter((file) => file.startsWith('scenario'));
  // A scenario never loads code.
  const module = /--module \S+ /.exec(command)?.[0] ?? '';
  const again = `${verb} ${module}${scenarios
    .sort()
    .map((file) => `${name}/${file}`)
    .join(' ')}`;

  /** Types a command while the case's folder holds `from`, and expects the stored numbers in `out`. */
  async function check(
    { expect, onTestFinished },
    line,
    { from = folder, out = name, mayRefuse = false, draws = false } = {},
  ) {
    const home = copyInputs();
    onTestFinished(() => rmSync(home, { recursive: true }));
    if (from) cpSync(from, join(home, name), { recursive: true });
    if (words.includes('--posterior')) cpSync(join(STORED, release, 'fit'), join(home, 'fit'), { recursive: true });
    for (const path of draws ? scenarios.map((file) => join(home, name, file)) : [])
      writeFileSync(path, readFileSync(path, 'utf8').replace('pictures: false', 'pictures: true'));
    const { status, stderr } = await infperc(ROOT, line, home);
    expect(status, stderr).toBe(mayRefuse && /already holds another|needs a unit|add --static/.test(stderr) ? 2 : 0);
    expect(differences(folder, join(home, out))).toEqual([]);
    return readdirSync(join(home, out));
  }

  it('gives its numbers from its scenario', async (test) => {
    const files = await check(test, `${again} --out again`, { out: 'again' });
    test.expect(files).toEqual(test.expect.arrayContaining(readdirSync(folder)));
  });

  if (!hasNewDefault) it('gives its numbers from its command', (test) => check(test, `${typed(golden)} --force`));

  if (!isWhole) return;

  // Without --force, a folder of an earlier format may be refused. It never gets other numbers.
  it('keeps its numbers when its command is repeated', (test) => check(test, typed(golden), { mayRefuse: true }));

  it('takes its scenario in its own folder', (test) => check(test, `${again} --out ${name} --force`));

  if (!hasNewDefault)
    it('is drawn from its scenario', async (test) => {
      const files = await check(test, `${again} --out again`, { out: 'again', draws: true });
      test.expect(files).toContainEqual(test.expect.stringMatching(/\.svg$/));
    });

  if (verb === 'sweep')
    it('is finished by its command', (test) => check(test, typed(golden), { from: folder + UNFINISHED }));
});

it('stores every case, and nothing else', () => {
  const names = releases.flatMap((release) => readdirSync(join(STORED, release)));
  expect(new Set(names.map((name) => name.replace(UNFINISHED, '')))).toEqual(new Set(cases.map(({ name }) => name)));
});
