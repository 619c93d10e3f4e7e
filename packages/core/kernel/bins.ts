// Passes over many times that locate a peak, in AssemblyScript. After a change, run `node kernel/build.js`.
import { ENDS_BEFORE, STARTS_BEFORE, TIMES } from '../src/kernel/bins-addresses';

type Address = i32;

/** Counts each of `TIMES` in the place after that of its bin. Those from the bin `beyond` on all count as in that. */
export function count(counts: Address, times: i32, origin: f64, binsPerTime: f64, beyond: f64): void {
  for (let at = 0; at < 8 * times; at += 16) {
    const bins = f64x2.mul(f64x2.sub(v128.load(at, TIMES), f64x2.splat(origin)), f64x2.splat(binsPerTime));
    // A whole number added to 2⁵² lies in its last bits.
    v128.store(at, f64x2.add(f64x2.floor(f64x2.pmin(f64x2.splat(beyond), bins)), f64x2.splat(4503599627370496)), TIMES);
  }
  for (let at = 0; at < 8 * times; at += 8) {
    const place = counts + 4 * load<i32>(at, TIMES);
    store<i32>(place, load<i32>(place, 4) + 1, 4);
  }
}

/** Turns counts into their running sums. */
export function addUp(counts: Address, length: i32): void {
  const zeros = i32x4.splat(0);
  for (let at = counts, before = zeros; at < counts + 4 * length; at += 16) {
    let sums = v128.load(at);
    sums = i32x4.add(sums, i64x2.shl(sums, 32));
    sums = i32x4.add(sums, v128.shuffle<i32>(sums, zeros, 4, 5, 1, 1));
    v128.store(at, i32x4.add(sums, before));
    before = i32x4.add(before, v128.shuffle<i32>(sums, sums, 3, 3, 3, 3));
  }
}

/** So many are surely infectious at some time within the first bins. */
export function highestLowerBound(bins: i32): i32 {
  let most = i32x4.splat(0);
  for (let at = 0; at + 16 <= 4 * bins; at += 16)
    most = i32x4.max_s(most, i32x4.sub(v128.load(at, STARTS_BEFORE + 4), v128.load(at, ENDS_BEFORE + 8)));
  most = i32x4.max_s(most, v128.shuffle<i32>(most, most, 2, 3, 0, 1));
  return max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1));
}

/** The first bin from one on in which so many may be infectious; or one after the `last`. */
export function nextThatReaches(least: i32, bin: i32, last: i32): i32 {
  const leasts = i32x4.splat(least);
  for (; bin <= last; bin += 4) {
    // Before the first count of ends lies a 0.
    const bounds = i32x4.sub(v128.load(4 * bin, STARTS_BEFORE + 4), v128.load(4 * bin, ENDS_BEFORE - 4));
    const reach = i32x4.bitmask(i32x4.ge_s(bounds, leasts));
    if (reach !== 0) return bin + ctz(reach);
  }
  return bin;
}

/** The latest of `TIMES` that is at most `last`. */
export function latestBy(times: i32, last: f64): f64 {
  const none = f64x2.splat(-Infinity);
  let latest = none;
  for (let at = 0, end = evenEnd(times); at < end; at += 16) {
    const both = v128.load(at, TIMES);
    latest = f64x2.pmax(latest, v128.bitselect(both, none, f64x2.le(both, f64x2.splat(last))));
  }
  return max(f64x2.extract_lane(latest, 0), f64x2.extract_lane(latest, 1));
}

/** How many of `TIMES` are before a time. */
export function countBefore(times: i32, time: f64): i32 {
  let counts = i64x2.splat(0);
  for (let at = 0, end = evenEnd(times); at < end; at += 16)
    counts = i64x2.sub(counts, f64x2.lt(v128.load(at, TIMES), f64x2.splat(time)));
  return i32x4.extract_lane(counts, 0) + i32x4.extract_lane(counts, 2);
}

/** Keeps those of `TIMES` that are in a range, as few are, and gives their number. */
export function keepWithin(times: i32, from: f64, to: f64): i32 {
  let kept = 0;
  for (let at = 0, end = evenEnd(times); at < end; at += 16) {
    const both = v128.load(at, TIMES);
    const lanes = i64x2.bitmask(v128.and(f64x2.ge(both, f64x2.splat(from)), f64x2.le(both, f64x2.splat(to))));
    if (lanes === 0) continue;
    v128.store64_lane(kept, both, 0, TIMES);
    kept += (lanes & 1) << 3;
    v128.store64_lane(kept, both, 1, TIMES);
    kept += (lanes & 2) << 2;
  }
  return kept >> 3;
}

/** Where some times end. After an odd number, the spare lane gets what no comparison holds of. */
function evenEnd(times: i32): Address {
  store<f64>(8 * times, NaN, TIMES);
  return 8 * times;
}
