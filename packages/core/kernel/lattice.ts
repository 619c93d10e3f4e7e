// The inner loops of an outbreak on a lattice, in AssemblyScript. After a change, run `node kernel/build.js`.
//
// WebAssembly checks no index, and has the lanes that JavaScript lacks. The caller lays out the memory and keeps the tiles.
// A tile is 2⁸ cells. A node's *index* is its tile's number and its place in that; its *cell* is where it lies at present.
import { DIRECTORY, NODE_OFFSETS, PACKINGS, SHIFTS, STARTS, TARGETS, WORDS } from '../src/kernel/lattice-addresses';
import { drawsOnLine, useStream, wordsOfPairs } from './hash';

type Address = i32;

/** Tells of a cell that is due after the horizon, and earlier than it was before. */
declare function postpone(time: f64, cell: i32): void;
/** Has a tile brought into being, and entered in the directory. */
declare function openTile(tile: i32): void;

/** By cell, its time and its site; and by 2⁸ cells, the index and the node of the first. */
let times: Address = 0;
let sites: Address = 0;
let origins: Address = 0;

export function setUp(timesAt: Address, sitesAt: Address, originsAt: Address): void {
  times = timesAt;
  sites = sitesAt;
  origins = originsAt;
}

/** Nobody in the tile that starts at this cell is due. */
export function clearTile(cell: i32): void {
  const never = f64x2.splat(Infinity);
  for (let at = times + 8 * cell, end = at + 2048; at < end; at += 64) {
    v128.store(at, never);
    v128.store(at, never, 16);
    v128.store(at, never, 32);
    v128.store(at, never, 48);
  }
}

/** Writes 16 bits for each row of a tile, set for those who are due at some time. Gives the latest such time. */
export function readTile(cell: i32, rows: Address): f64 {
  let latest = f64x2.splat(0);
  for (let row = 0, at = times + 8 * cell; row < 16; row++) {
    let bits = 0;
    for (let pair = 0; pair < 16; pair += 2, at += 16) {
      const both = v128.load(at);
      const areDue = f64x2.lt(both, f64x2.splat(Infinity));
      latest = f64x2.pmax(latest, v128.and(both, areDue));
      bits |= i64x2.bitmask(areDue) << pair;
    }
    store<u16>(rows + 2 * row, bits);
  }
  return max(f64x2.extract_lane(latest, 0), f64x2.extract_lane(latest, 1));
}

/** Moves the cells that are due by `end` from the near list to the window, and gives the list's new end. */
export function moveDue(near: Address, nearEnd: Address, window: Address, end: f64): Address {
  const timesAt = times;
  let kept = near;
  for (let at = near; at < nearEnd; at += 4) {
    const cell = load<i32>(at);
    const moved = i32(load<f64>(timesAt + 8 * cell) <= end) << 2;
    store<i32>(window, cell);
    store<i32>(kept, cell);
    window += moved;
    kept += 4 - moved;
  }
  return kept;
}

/**
 * Records the node and the time of each cell of a window, and lists their contacts that may lead to an earlier infection: those
 * whose word is at most `mostWord`, and whose target is not due within the least delay anyway. Gives their number.
 *
 * The lanes are four neighbours. Whether one is wanted is a coin toss that no processor predicts, so all four are always
 * written, with the wanted ones first.
 */
export function gather(
  window: Address,
  end: Address,
  nodesOut: Address,
  timesOut: Address,
  shiftBytes: i32,
  inner: i32,
  outer: i32,
  mostWord: i32,
  leastDelay: f64,
): i32 {
  const timesAt = times;
  useStream(inner, outer);
  let listed = 0;
  while (window < end) {
    // A call within the loop over cells would spill every vector. So that loop is left, and takes the same cell again.
    let missing = -1;
    for (; window < end; window += 4, nodesOut += 4, timesOut += 8) {
      const cell = load<i32>(window);
      const origin = origins + 8 * (cell >> 8);
      const node = load<i32>(origin, 4) + load<i32>(4 * (cell & 255), NODE_OFFSETS);
      const start = v128.load64_splat(timesAt + 8 * cell);
      store<i32>(nodesOut, node);
      v128.store64_lane(timesOut, start, 0);

      const index = i32x4.splat(load<i32>(origin) + (cell & 255));
      const nodes = i32x4.splat(node);
      const soonest = f64x2.add(start, f64x2.splat(leastDelay));
      let shifts = shiftBytes * i32(load<u8>(sites + cell));
      const shiftsEnd = shifts + shiftBytes;
      let next = listed;
      do {
        const indices = i32x4.add(index, v128.load(shifts, SHIFTS));
        const entries = i32x4.shl(i32x4.shr_u(indices, 8), 2);
        const firsts = loadEntries(entries);
        if (!i32x4.all_true(firsts)) {
          missing = firstMissing(entries);
          break;
        }
        const targets = i32x4.add(firsts, v128.and(indices, i32x4.splat(255)));
        const others = i32x4.add(nodes, v128.load(shifts, SHIFTS + 16));
        const words = wordsOfPairs(nodes, others);

        const at = i32x4.add(i32x4.shl(targets, 3), i32x4.splat(timesAt));
        const low = f64x2.gt(loadPair(i32x4.extract_lane(at, 0), i32x4.extract_lane(at, 1)), soonest);
        const high = f64x2.gt(loadPair(i32x4.extract_lane(at, 2), i32x4.extract_lane(at, 3)), soonest);
        const areLater = v128.shuffle<i32>(low, high, 0, 2, 4, 6);
        const wanted = i32x4.bitmask(v128.and(areLater, i32x4.le_u(words, i32x4.splat(mostWord))));
        const packing = v128.load(wanted << 4, PACKINGS);
        v128.store(next, i8x16.swizzle(at, packing), TARGETS);
        v128.store(next, i8x16.swizzle(words, packing), WORDS);
        v128.store(2 * next, start, STARTS);
        v128.store(2 * next, start, STARTS + 16);
        next += popcnt(wanted) << 2;
        shifts += 32;
      } while (shifts < shiftsEnd);
      if (missing >= 0) break;
      listed = next;
    }
    if (missing >= 0) openTile(missing);
  }
  return listed >> 2;
}

function firstMissing(entries: v128): i32 {
  let entry = i32x4.extract_lane(entries, 0);
  if (load<i32>(entry, DIRECTORY) !== 0) entry = i32x4.extract_lane(entries, 1);
  if (load<i32>(entry, DIRECTORY) !== 0) entry = i32x4.extract_lane(entries, 2);
  if (load<i32>(entry, DIRECTORY) !== 0) entry = i32x4.extract_lane(entries, 3);
  return entry >> 2;
}

function loadEntries(entries: v128): v128 {
  let firsts = v128.load32_zero(i32x4.extract_lane(entries, 0), DIRECTORY);
  firsts = v128.load32_lane(i32x4.extract_lane(entries, 1), firsts, 1, DIRECTORY);
  firsts = v128.load32_lane(i32x4.extract_lane(entries, 2), firsts, 2, DIRECTORY);
  return v128.load32_lane(i32x4.extract_lane(entries, 3), firsts, 3, DIRECTORY);
}

function loadPair(first: Address, second: Address): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/**
 * Adds its delay to the time of each listed contact, for barriers of least + draw · span and the linear law. The steps are those
 * of `Transmission`, and so are the bits. A contact that does not transmit gets the rate 0, and with it an infinite delay.
 */
export function addDelays(count: i32, least: f64, span: f64, infectivity: f64, cutOff: f64, leastDelay: f64): void {
  for (let at = 0; at < 4 * count; at += 8) {
    const barriers = drawsOnLine(v128.load32x2_u(at, WORDS), least, span);
    const rates = f64x2.sub(f64x2.splat(1), f64x2.div(barriers, f64x2.splat(infectivity)));
    const delays = f64x2.div(f64x2.splat(leastDelay), v128.and(rates, f64x2.lt(barriers, f64x2.splat(cutOff))));
    v128.store(2 * at, f64x2.add(v128.load(2 * at, STARTS), delays), STARTS);
  }
}

/** Brings the listed contacts' targets forward to their times, and gives the near list's new end. Again all is always written. */
export function arrive(count: i32, nearEnd: Address, horizon: f64): Address {
  const timesAt = times;
  for (let at = 0; at < 4 * count; at += 4) {
    const target = load<i32>(at, TARGETS);
    const cell = (target - timesAt) >> 3;
    // The bits of times of at least 0 are in the order of the times, and whole numbers are chosen between with no branch.
    const time = load<i64>(2 * at, STARTS);
    const before = load<i64>(target);
    store<i64>(target, select<i64>(time, before, time < before));
    store<i32>(nearEnd, cell);
    if (time <= reinterpret<i64>(horizon)) nearEnd += i32(before > reinterpret<i64>(horizon)) << 2;
    else if (time < before) postpone(reinterpret<f64>(time), cell);
  }
  return nearEnd;
}
