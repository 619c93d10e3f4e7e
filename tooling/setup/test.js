// `npm test` runs the quick tier, but for each package whose tests have passed on the same inputs.
// With a filter or other arguments, it only hands them to vitest.
import { closeSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, fingerprint, home, root, run, setUp } from './workspace.js';

const [PLAN, REPORT, PASSES] = ['plan', 'report', 'passes'].map((name) => join(home, `test-${name}.json`));
const QUICK = ['vitest', 'run', '--project=quick', '--maxWorkers=100%'];

/** @typedef {{ folder: string, hash: string }} Suite the quick tests of a package, with a hash of all that they depend on */
/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */
/** @typedef {{ name: string, status: string, assertionResults: { status: string }[] }} FileResult */

const words = process.argv.slice(2);
await setUp();
if (words.every((word) => word === '--force')) process.exitCode = testAll();
else process.exitCode = run([...(words.join().includes('.slow') ? ['vitest', 'run'] : QUICK), ...words], 'inherit');

/** @returns {number} the exit code */
function testAll() {
  /** @type {Record<string, Counts>} */
  const known = words.includes('--force') ? {} : (read(PASSES) ?? {});
  const all = suites();
  const due = all.filter(({ hash }) => known[hash]?.failed !== 0);

  // One vitest for all packages starts once, and keeps every core busy to the end.
  rmSync(REPORT, { force: true });
  const reporters = [
    '--reporter=dot',
    ...(process.stdout.isTTY ? [] : ['--no-color']),
    '--reporter=json',
    `--outputFile.json=${REPORT}`,
  ];
  const status =
    due.length > 0 ? run([...QUICK, ...reporters, ...due.map(({ folder }) => `${folder}/`)], 'inherit') : 0;
  /** @type {FileResult[]} */
  const files = read(REPORT)?.testResults ?? [];
  for (const { folder, hash } of due)
    known[hash] = countsOf(files.filter(({ name }) => join(name).startsWith(join(root, folder, '/'))));

  /** @type {(key: keyof Counts) => number} */
  const total = (key) => all.reduce((sum, { hash }) => sum + known[hash][key], 0);
  // An error outside every test cannot be laid to one package, so none has passed.
  const isBroken = status !== 0 && total('failed') === 0;
  if (!isBroken) writeFileSync(PASSES, JSON.stringify(Object.fromEntries(all.map(({ hash }) => [hash, known[hash]]))));
  const [failed, skipped] = [total('failed') + Number(isBroken), total('skipped')];
  console.log(`${total('passed')} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  return Number(failed > 0);
}

/** @returns {Suite[]} */
function suites() {
  // What the tests depend on outside the repository. The task `test` in turbo.json names the rest.
  process.env.TEST_ENVIRONMENT = `${process.version} ${fingerprint(['../shared/data'])}`;
  const plan = openSync(PLAN, 'w');
  if (run(['turbo', 'run', 'test', '--dry=json'], ['ignore', plan, 'inherit']) !== 0) process.exit(1);
  closeSync(plan);
  /** @type {{ task: string, directory: string, hash: string }[]} */
  const tasks = read(PLAN).tasks;
  return tasks
    .filter(({ task }) => task === 'test')
    .map(({ directory, hash }) => ({ folder: directory, hash }))
    .filter(({ folder }) => filesIn(folder).some((file) => /(?<!\.slow)\.test\.ts$/.test(file)));
}

/** @type {(files: FileResult[]) => Counts} */
function countsOf(files) {
  const tests = files.flatMap(({ assertionResults }) => assertionResults);
  const [passed, failed] = ['passed', 'failed'].map((wanted) => tests.filter(({ status }) => status === wanted).length);
  // A file that does not load, or was never reached, fails without failing a test.
  const isWhole = files.length > 0 && files.every(({ status }) => status !== 'failed');
  return { passed, failed: failed || Number(!isWhole), skipped: tests.length - passed - failed };
}

/** @type {(file: string) => any} */
function read(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}
