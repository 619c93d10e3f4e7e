// The inner loops of drawing and simulating on a lattice, in AssemblyScript. After a change, run `node kernel/build.js`.
//
// WebAssembly checks no index, and has the lanes that JavaScript lacks. The callers lay out the memory, and put the
// lattice's table of shifts from cell to cell at address 0.

type Address = i32;

/** Tells of a cell that is due after the horizon, and earlier than it was before. */
declare function postpone(time: f64, cell: i32): void;

/** A tile is 2⁸ cells in a row of memory, which in a banded lattice are a patch of 16 × 16. */
const TILE_BITS = 8;
const CACHE_LINE = 64;

/**
 * Replaces barriers with their delays under the linear law, by the same steps as `Transmission` and so to the same
 * bits. A contact that does not transmit gets the rate 0, and with it an infinite delay.
 */
export function toDelays(from: Address, to: Address, infectivity: f64, cutOff: f64, leastDelay: f64): void {
  for (let at = from; at < to; at += 16) {
    const barriers = v128.load(at);
    const rates = f64x2.sub(f64x2.splat(1), f64x2.div(barriers, f64x2.splat(infectivity)));
    const areOpen = f64x2.lt(barriers, f64x2.splat(cutOff));
    v128.store(at, f64x2.div(f64x2.splat(leastDelay), v128.and(rates, areOpen)));
  }
}

/** Moves the cells that are due by `end` from the near list to the window, and gives the list's new end. */
export function moveDue(near: Address, nearEnd: Address, window: Address, times: Address, end: f64): Address {
  let kept = near;
  for (let at = near; at < nearEnd; at += 4) {
    const cell = load<i32>(at);
    const moved = i32(load<f64>(times + 8 * cell) <= end) << 2;
    store<i32>(window, cell);
    store<i32>(kept, cell);
    window += moved;
    kept += 4 - moved;
  }
  return kept;
}

/**
 * Reads through each tile that the window is the first to reach, only to bring it into the cache. Left to `expose`,
 * its lines would come from memory one or two at a time, and the waits would be half of a large run.
 */
export function fetchTiles(
  window: Address,
  end: Address,
  times: Address,
  delays: Address,
  steps: i32,
  fetched: Address,
): void {
  for (let at = window; at < end; at += 4) {
    const tile = load<i32>(at) >> TILE_BITS;
    if (load<u8>(fetched + tile)) continue;
    const size = 8 << TILE_BITS;
    const sum = readLines(times + tile * size, size) + readLines(delays + tile * size * steps, size * steps);
    // Reads that nothing used would be compiled away.
    store<u8>(fetched + tile, sum | 1);
  }
}

function readLines(from: Address, size: i32): i32 {
  let sum = 0;
  for (let at = from; at < from + size; at += CACHE_LINE) sum += load<i32>(at);
  return sum;
}

/**
 * Lets each cell of the window expose its neighbours, and gives the near list's new end. The two lanes are the
 * neighbour ahead and the one behind. Each is always written, to its time and to the list, since whether it needs to
 * be is a coin toss that no processor predicts.
 */
export function expose(
  window: Address,
  end: Address,
  nearEnd: Address,
  times: Address,
  delays: Address,
  steps: i32,
  sites: Address,
  horizon: f64,
): Address {
  const horizons = f64x2.splat(horizon);
  const stride = 8 * steps;
  for (let at = window; at < end; at += 4) {
    const cell = load<i32>(at);
    const start = v128.load64_splat(times + 8 * cell);
    const shifts = stride * i32(load<u8>(sites + cell));
    for (let step = 0; step < stride; step += 8) {
      const ahead = cell + load<i32>(shifts + step);
      const behind = cell + load<i32>(shifts + step, 4);
      const arrivals = f64x2.add(start, loadPair(delays + step + stride * cell, delays + step + stride * behind));
      const before = loadPair(times + 8 * ahead, times + 8 * behind);
      const after = f64x2.pmin(before, arrivals);
      v128.store64_lane(times + 8 * ahead, after, 0);
      v128.store64_lane(times + 8 * behind, after, 1);

      const areNear = f64x2.le(arrivals, horizons);
      const areNew = i64x2.bitmask(v128.andnot(areNear, f64x2.le(before, horizons)));
      store<i32>(nearEnd, ahead);
      nearEnd += (areNew & 1) << 2;
      store<i32>(nearEnd, behind);
      nearEnd += (areNew & 2) << 1;

      const areFar = i64x2.bitmask(v128.andnot(f64x2.lt(arrivals, before), areNear));
      if (areFar === 0) continue;
      if (areFar & 1) postpone(load<f64>(times + 8 * ahead), ahead);
      if (areFar & 2) postpone(load<f64>(times + 8 * behind), behind);
    }
  }
  return nearEnd;
}

function loadPair(first: Address, second: Address): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/**
 * Writes the keyed draw of each contact of a lattice whose cells are its nodes, four nodes at a time; and −1 where a
 * step leads nowhere. The hash is that of `forPair` in the package of distributions.
 */
export function drawContacts(nodeCount: i32, draws: Address, steps: i32, sites: Address, inner: i32, outer: i32): void {
  const stride = 8 * steps;
  for (let node = 0; node < nodeCount; node += 4) {
    const nodes = i32x4.add(i32x4.splat(node), i32x4(0, 1, 2, 3));
    for (let step = 0; step < stride; step += 8) {
      let shifts = v128.load32_zero(step + stride * i32(load<u8>(sites + node)));
      shifts = v128.load32_lane(step + stride * i32(load<u8>(sites + node, 1)), shifts, 1);
      shifts = v128.load32_lane(step + stride * i32(load<u8>(sites + node, 2)), shifts, 2);
      shifts = v128.load32_lane(step + stride * i32(load<u8>(sites + node, 3)), shifts, 3);
      const others = i32x4.add(nodes, shifts);
      const first = mix(v128.xor(i32x4.min_s(nodes, others), i32x4.splat(inner)));
      const words = mix(v128.xor(mix(i32x4.add(first, i32x4.max_s(nodes, others))), i32x4.splat(outer)));
      const areMissing = i32x4.eq(nodes, others);
      const at = draws + step + stride * node;
      storeDraws(at, stride, i64x2.extend_low_i32x4_u(words), i64x2.extend_low_i32x4_s(areMissing));
      storeDraws(at + 2 * stride, stride, i64x2.extend_high_i32x4_u(words), i64x2.extend_high_i32x4_s(areMissing));
    }
  }
}

function mix(words: v128): v128 {
  words = i32x4.mul(v128.xor(words, i32x4.shr_u(words, 16)), i32x4.splat(0x7feb352d));
  words = i32x4.mul(v128.xor(words, i32x4.shr_u(words, 15)), i32x4.splat(0x846ca68b));
  return v128.xor(words, i32x4.shr_u(words, 16));
}

/** A word in the last bits of 2²⁰ adds word · 2⁻³² to it, so one exact subtraction leaves (word + ½) · 2⁻³². */
function storeDraws(at: Address, stride: i32, words: v128, areMissing: v128): void {
  const draws = f64x2.sub(v128.or(words, f64x2.splat(1048576)), f64x2.splat(1048576 - 0.5 / 4294967296.0));
  const marked = v128.bitselect(f64x2.splat(-1), draws, areMissing);
  v128.store64_lane(at, marked, 0);
  v128.store64_lane(at + stride, marked, 1);
}
