import { keyedDraws } from '@infection-percolation/distributions';
import { expect, it } from 'vitest';
import { DecimalScanner } from './decimal.ts';

const scanner = new DecimalScanner();
/** NaN unless it reads the whole text. */
const scanned = (text) => (scanner.scan(Buffer.from(`${text}\n`), 0) === text.length ? scanner.value : Number.NaN);
const misread = (texts) => texts.filter((text) => !Number.isNaN(scanned(text)) && scanned(text) !== Number(text));

const draws = keyedDraws({ seed: 1 }, 'test');
const doubles = Array.from(
  { length: 20_000 },
  (_, at) => (draws.forArc(at, 0) + draws.forArc(at, 1) / 2 ** 32) * 10 ** ((at % 9) - 2),
);

it.each([
  ['JavaScript and Python', String],
  ['NumPy', (value) => value.toExponential(18)],
  ['a spreadsheet', (value) => value.toFixed(3)],
])('reads the numbers that %s writes, to the bit', (_, write) => {
  const texts = doubles.map(write);
  expect(misread(texts)).toEqual([]);
  expect(texts.filter((text) => Number.isNaN(scanned(text))).length).toBeLessThan(texts.length / 100);
});

it('is never wrong at or beside the middle of two doubles', () => {
  const texts = doubles.slice(0, 5000).flatMap((_, at) => {
    // An odd number of 54 bits is such a middle, and so is that number over a power of two.
    const odd = 2n ** 53n + 2n * BigInt(Math.floor(draws.forOne(at) * 2 ** 52)) + 1n;
    const halvings = BigInt(at % 70);
    const digits = odd * 5n ** halvings;
    const cut = BigInt(Math.max(0, String(digits).length - 19));
    return [-1n, 0n, 1n].map((off) => `${digits / 10n ** cut + off}e-${halvings - cut}`);
  });
  expect(misread(texts)).toEqual([]);
});

it.each(['', '.', 'e5', '.e1', '1e', '1e-', '1.2.3', '-1', '1e-0001', '1e400', `0.${'1'.repeat(30)}`])(
  'leaves "%s" to others',
  (text) => expect(scanned(text)).toBeNaN(),
);

it.each(['0', '007', '.5', '5.', '1E-3', '2.5e+1', '0.0e0'])('reads %s', (text) =>
  expect(scanned(text)).toBe(Number(text)),
);
