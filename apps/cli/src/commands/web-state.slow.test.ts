// The page has one state, and never shows a stale one.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@infection-percolation/config/scratch';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { eventually } from '../testing/infperc.ts';
import { asOnPage, openPage } from '../testing/page.ts';

const BIN = join(import.meta.dirname, '../../bin.js');
const CALM = { reducedMotion: 'reduce' };
const lines = (count, lineAt) => Array.from({ length: count }, (_, at) => `${lineAt(at)}\n`).join('');
const FILES = {
  'log.txt': lines(90, (at) => `${31220 + 20 * at} ${at % 7} ${(at + 1 + (at % 5)) % 7}`),
  'ring.csv': `source,target\n${lines(10, (at) => `${at},${(at + 1) % 10}`)}`,
  'Class list.csv': `id,class\n${lines(7, (at) => `${at},${'AB'[at % 2]}`)}`,
  's.yaml': '# Run it as s.yaml\nnetwork: { lattice: 7x7 }\nseed: 4\n',
  'flu.yaml': 'rate: 0.4\nrecovery: 3\n',
};
const one = (name) => ({ [name]: FILES[name] });

it("lets a file's settings go with it, and tells a file of the wrong kind or a missing one", async (context) => {
  const { button, shows, drop, page } = await openPage(context, '#lattice=9x9', CALM);
  await shows('81 people');
  await drop(one('log.txt'));
  await button('columns: time,source,target').click();
  await shows('log.txt: 7 people');
  await drop(one('Class list.csv'));
  await shows(/--network log.txt .*--nodes 'Class list.csv'/);
  await button('Remove Class list.csv').click();
  await button('Remove log.txt').click();
  await shows('9x9 lattice');
  expect(await page.getByRole('alert').count()).toBe(0);
  await drop(one('ring.csv'));
  await shows('ring.csv: 10 people');
  await drop({ 'photo.png': '' });
  await shows('photo.png is a picture', '[role=alert]');
  await shows('ring.csv: 10 people');
  await drop(one('s.yaml'));
  await shows('7x7 lattice');
  await drop({ 't.yaml': 'network: { file: data/absent.csv }' });
  await shows('does not have the file absent.csv yet', '.messages');
  expect(await page.locator('[aria-labelledby=summary]').count()).toBe(0);
});

it('downloads and copies what was typed just before, and undoes by Back', async (context) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, button, shows, set, download } = await openPage(context, '#lattice=300x300', { ...CALM, permissions });
  await shows('90,000 people');
  const copied = async (name, pattern) => {
    await button(`Copy the ${name}`).click();
    await eventually(async () => expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(pattern));
  };
  await page.getByRole('textbox', { name: 'R0' }).fill('2');
  expect(JSON.parse(await download('summary.json')).r0).toBeCloseTo(2, 1);
  await page.getByRole('textbox', { name: 'R0' }).fill('2.5');
  await copied('link', /r0=2.5$/);
  await page.getByRole('textbox', { name: 'R0' }).fill('1.8');
  await copied('command', /--r0 1.8/);
  await button('Shortcuts').click();
  await shows('Network     shortcuts');
  await page.goBack();
  await shows(/300x300 .*--r0 1.8/);
  await page.goBack();
  await shows('--r0 2.5');
  await page.goForward();
  await shows('--r0 1.8');
  await page.getByLabel('disease', { exact: true }).selectOption('sir');
  await shows('--disease sir');
  await page.goBack();
  await set('latency', 'soon');
  await button('Start over').click();
  await shows('100x100 lattice');
  await page.goBack();
  await button('Undo').click();
  await shows(/300x300 .*--r0 1.8/);
});

it('takes a school from a log to closing a class, with no typed syntax', async (context) => {
  const example = (name) => readFileSync(join(import.meta.dirname, '../../../../examples/school', name), 'utf8');
  const { page, button, shows, drop, set, download, checkAccess } = await openPage(context, '', CALM);
  await shows('10,000 people');
  await drop({ 'day.csv': example('contacts.csv'), 'Class list.csv': example('pupils.csv') });
  await page.getByLabel('disease', { exact: true }).selectOption('influenza');
  expect(await page.getByLabel('A first case infects').inputValue()).toBe('1.46');
  await checkAccess();
  await button('Find the rate').click();
  await shows(/--repeat 1d --days 1,2,1,2,1,0,0.*--rate [\d.]+\/h/);
  await button('Close a class').click();
  await set('how many detected cases close a group', '1');
  await shows(/100 of 100 done.*close:7d,by=class.*detect:ill,share=0.8,after=1d/s);
  await checkAccess();

  const rowsOf = async (name) =>
    String(await download(name))
      .trim()
      .split('\n')
      .map((line) => line.split(','));
  const [replicates, differences] = [await rowsOf('replicates.csv'), await rowsOf('differences.csv')];
  expect(replicates[0].at(-1)).toBe('Person-days in isolation or quarantine');
  const shown = await page
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map(({ cells }) => [cells[0].textContent, Number(cells[2].textContent)]));
  expect(differences.slice(1).map(([title, , mean]) => [title, Number(Number(mean).toPrecision(4))])).toEqual(shown);
  const [states, bands] = [await rowsOf('states.csv'), await rowsOf('bands.csv')];
  const legend = await page.locator('.legend').first().locator('li:has(b)').allInnerTexts();
  expect(states[0].slice(1)).toEqual(legend.map((entry) => entry.trim().replace(/\s+\d+$/, ' (people)')));
  expect([states[0][0], bands[0][1]]).toEqual(Array(2).fill(expect.stringMatching(/^days from /)));
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('curve.csv').last().click()]);
  expect(file.suggestedFilename()).toBe('With the policy - curve.csv');

  await button('Close a class').click();
  await eventually(async () => expect(await page.locator('canvas').count()).toBe(1));
  await button('Another outbreak').click();
  await shows('--seed 2');
  for (const form of ['Isolate cases', 'Trace contacts', 'Vaccinate', 'Masks or ventilation'])
    await button(form).click();
  await shows(/--intervention quarantine.*detect.*trace.*vaccinate.*transmission/);
  expect(await page.locator('[role=alert]').count()).toBe(0);
});

it('offers to repeat a log that ends before the outbreak does', async (context) => {
  const { button, shows, drop } = await openPage(context, '#columns=time,source,target&time-unit=s&recovery=1d', CALM);
  await shows('applies to a file', '[role=alert]');
  await drop(one('log.txt'));
  await button('Play its days again and again').click();
  await shows('--repeat 1d');
});

it("draws the replicates to their own end, though the map's outbreak dies out at once", async (context) => {
  const hash = '#lattice=30x30&infectivity=0.7&recovery=4&seed=6&versus=vaccinate:share=0.01&replicates=20';
  const { page, shows } = await openPage(context, hash, CALM);
  await shows(/1 of 900 infected.*20 of 20 done/s);
  const endOf = async (chart) =>
    Number(await page.locator(`${chart} svg`).first().locator('> text').nth(-3).textContent());
  expect(await endOf('.compare')).toBeGreaterThan(3 * (await endOf('.stage .chart')));
});

it('says so if its worker cannot be loaded', async (context) => {
  const { page, shows, faults } = await openPage(context, '', CALM);
  await shows('10,000 people');
  await page.context().route(/worker-.*\.js$/, (route) => route.fulfill({ contentType: 'text/javascript', body: '{' }));
  await page.reload();
  await shows('could not be loaded', '[role=alert]');
  faults.length = 0;
});

it.for([1, 2, 3])('shows what its command gives, throughout the random walk of seed %i', async (seed, context) => {
  const { page, shows, drop, set } = await openPage(context, '#lattice=9x9', CALM);
  await shows('81 people');
  const [at, draws] = [scratch(FILES), fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100 })];
  let [drawn, depth, checked] = [0, 0, 0];
  const pick = (list) => list[draws[drawn++] % list.length];
  const click = async (buttons) => (await buttons.count()) > 0 && (await pick(await buttons.all()).click());
  const moves = [
    () => drop(one(pick(Object.keys(FILES)))),
    () => drop(one(pick(Object.keys(FILES)))),
    () => click(page.getByRole('button', { name: /^Remove/ })),
    () => click(page.locator('[role=alert] [title="Set this"]')),
    () =>
      set(
        ...pick([
          ['seed', `${drawn}`],
          ['recovery', `${drawn}`],
          ['infectivity', `0.9${drawn}`],
          ['lattice', `${3 + (drawn % 9)}x8`],
        ]),
      ),
    () => depth > 0 && page.goBack(),
  ];
  const first = await page.evaluate(() => history.state);
  for (let move = 0; move < 24; move++) {
    await pick(moves)();
    await page.waitForTimeout(50);
    await page.locator('main[aria-busy=false]').waitFor();
    depth = Number((await page.evaluate(() => history.state)) !== first);
    if ((await page.locator('.messages [role=alert]').count()) > 0) {
      expect(await page.locator('[aria-labelledby=summary]').count()).toBe(0);
      continue;
    }
    const command = await page.locator('.copyable pre').last().textContent();
    const options = { cwd: at('.'), encoding: 'utf8', stdio: 'pipe' };
    const printed = execFileSync('sh', ['-c', command.replace('infperc', '"$0" "$1"'), process.execPath, BIN], options);
    const summary = await page.locator('[aria-labelledby=summary] pre').textContent();
    expect(summary.trim(), command).toBe(asOnPage(printed));
    checked++;
  }
  expect(checked).toBeGreaterThan(5);
});

it('has the map, Play and a slider on the first screen of a phone, and a cursor for the keyboard', async (context) => {
  const phone = { ...CALM, viewport: { width: 390, height: 664 }, hasTouch: true };
  const { page, button, shows } = await openPage(context, '#lattice=9x9', phone);
  await shows('81 people');
  await page.locator('canvas').focus();
  for (const key of ['ArrowLeft', 'ArrowLeft', ...Array(9).fill('Shift+ArrowUp'), 'Enter'])
    await page.keyboard.press(key);
  await shows(/^Person 3\b/, '.card');
  expect(await page.locator('.cursor').isVisible()).toBe(true);
  const isInView = async (locator) => {
    const { y, height } = await locator.boundingBox();
    return y >= 0 && y + height <= 665;
  };
  expect(await isInView(page.locator('.card'))).toBe(true);
  await button('The threshold').click();
  await shows('infectivity 0.7,');
  await page.locator('canvas').tap({ position: { x: 20, y: 20 } });
  await eventually(async () => expect(await isInView(page.locator('.card'))).toBe(true));
  // From a corner of the 100 by 100 lattice, the cursor skips nobody.
  await page.locator('canvas').focus();
  for (const key of ['Shift+ArrowLeft', 'Shift+ArrowUp'])
    for (let leap = 0; leap < 8; leap++) await page.keyboard.press(key);
  for (let id = 0; id < 100; id++) {
    for (const key of ['Enter', 'ArrowRight']) await page.keyboard.press(key);
    await shows(new RegExp(`^Person ${id}\\b`), '.card');
  }
  await page.evaluate(() => scrollTo(0, 0));
  const parts = [page.locator('canvas').first(), button('Play'), page.locator('.slider').first()];
  expect(await Promise.all(parts.map(isInView))).toEqual([true, true, true]);
  await button('Tracing in a town').click();
  await shows('With the policy');
  await page.evaluate(() => scrollTo(0, 0));
  expect(await Promise.all(parts.map(isInView))).toEqual([true, true, true]);
});

it('covers nothing on a phone with a notice, and leaves room to scroll past an error', async (context) => {
  const phone = { ...CALM, viewport: { width: 390, height: 664 } };
  const { page, shows, set } = await openPage(context, '#lattice=9x9&module=x', phone);
  await shows('never loads a module', '.notices');
  const gap = async (upper, lower) => {
    const [above, below] = [await page.locator(upper).boundingBox(), await page.locator(lower).boundingBox()];
    return below.y - above.y - above.height;
  };
  expect(Math.min(await gap('.stage', '.notices'), await gap('.notices', '.sections'))).toBeGreaterThanOrEqual(0);
  await set('latency', 'soon');
  const { y, height } = await page.getByRole('alert').boundingBox();
  expect(y + height).toBeLessThan(664);
  await page.locator('footer').scrollIntoViewIfNeeded();
  expect(await gap('.sections', '[role=alert]')).toBeGreaterThanOrEqual(0);
});
