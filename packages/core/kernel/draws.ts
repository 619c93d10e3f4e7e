// Many draws at once, in AssemblyScript. After a change, run `node kernel/build.js`.
import { LOGS, WORDS } from '../src/kernel/draws-addresses';
import { useStream, wordsOfArcs } from './hash';

/** Takes `WORDS` for keys. Gives the first place from `from` on of four keys among which one has a word of at most `mostWord`. */
export function findLowWords(from: i32, count: i32, inner: i32, outer: i32, mostWord: i32): i32 {
  useStream(inner, outer);
  const mostWords = i32x4.splat(mostWord);
  let at = 4 * from;
  for (; at < 4 * count; at += 16) {
    const keys = v128.load(at, WORDS);
    if (v128.any_true(i32x4.le_u(wordsOfArcs(keys, keys), mostWords))) break;
  }
  return at >> 2;
}

/** Fills `WORDS` with whole numbers from one on. */
export function countFrom(first: i32, count: i32): void {
  let keys = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  for (let at = 0; at < 4 * count; at += 16, keys = i32x4.add(keys, i32x4.splat(4))) v128.store(at, keys, WORDS);
}

/**
 * Writes `log1p(-draw)` for each word, by the steps of `log1p` in the package of distributions, and so with its bits. Where
 * that takes another way, which is near a power of 2 or that over √2, it writes NaN.
 */
export function takeLogs(count: i32): void {
  const one = f64x2.splat(1);
  for (let at = 0; at < 4 * count; at += 8) {
    // The word's complement in the last bits of 2²⁰ adds to it in steps of 2⁻³², so one exact subtraction leaves 1 − draw.
    const raised = v128.xor(v128.load32x2_u(at, WORDS), f64x2.splat(1048577 - 1 / 4294967296.0));
    const rest = f64x2.sub(raised, f64x2.splat(1048576 - 0.5 / 4294967296.0));
    // That is 2^k (1 + f), with 1 + f between √½ and √2.
    const exponents = i64x2.shr_u(i64x2.add(rest, inHighWords(0x3ff00000 - 0x3fe6a09e)), 52);
    const k = f64x2.sub(v128.or(exponents, f64x2.splat(4503599627370496)), f64x2.splat(4503599627370496 + 1023));
    const f = f64x2.sub(i64x2.add(i64x2.sub(rest, i64x2.shl(exponents, 52)), one), one);

    const halfSquare = f64x2.mul(f64x2.mul(f64x2.splat(0.5), f), f);
    const s = f64x2.div(f, f64x2.add(f64x2.splat(2), f));
    const small = f64x2.add(
      f64x2.mul(s, f64x2.add(halfSquare, seriesOf(f64x2.mul(s, s)))),
      f64x2.mul(k, f64x2.splat(1.9082149292705877e-10)),
    );
    const logs = f64x2.sub(f64x2.mul(k, f64x2.splat(0.6931471803691238)), f64x2.sub(f64x2.sub(halfSquare, small), f));
    v128.store(2 * at, v128.or(logs, v128.or(areWithin(rest, -3, 4), areWithin(rest, 0x6a09b, 3))), LOGS);
  }
}

function seriesOf(z: v128): v128 {
  let sum = f64x2.mul(z, f64x2.splat(0.14798198605116586));
  sum = f64x2.mul(z, f64x2.add(f64x2.splat(0.15313837699209373), sum));
  sum = f64x2.mul(z, f64x2.add(f64x2.splat(0.1818357216161805), sum));
  sum = f64x2.mul(z, f64x2.add(f64x2.splat(0.22222198432149784), sum));
  sum = f64x2.mul(z, f64x2.add(f64x2.splat(0.2857142874366239), sum));
  sum = f64x2.mul(z, f64x2.add(f64x2.splat(0.3999999999940942), sum));
  return f64x2.mul(z, f64x2.add(f64x2.splat(0.6666666666666735), sum));
}

function inHighWords(word: i32): v128 {
  return i64x2.splat(i64(word) << 32);
}

/** Sets the high word of each number whose fraction starts with one of `count` patterns of 20 bits, from `first` on. */
function areWithin(numbers: v128, first: i32, count: i32): v128 {
  return i32x4.lt_s(v128.and(i32x4.sub(numbers, inHighWords(first)), inHighWords(0xfffff)), inHighWords(count));
}
