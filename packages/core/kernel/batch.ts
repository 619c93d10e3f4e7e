// The arithmetic of a batch of contacts, two at a time, in AssemblyScript. After a change, run `node kernel/build.js`.
//
// The steps are the general engine's, and so are the bits. Where that would branch, both ways are worked out and a mask chooses.
// After an odd count, a lane works on what an earlier batch has left there, which nobody reads.
import { COMPLETE, LONGEST_TIED, TIE } from '../src/disease/ties';
import {
  BARRIERS,
  DOSES,
  KNOWN,
  RATES,
  SINCES,
  SLOTS,
  SOURCE_ENDS,
  SOURCE_FACTORS,
  SOURCE_ONSETS,
  SOURCES,
  TARGETS,
  TIMES,
  WEIGHTS,
} from '../src/kernel/batch-addresses';
import { drawsOnLine } from './hash';

type Address = i32;

// V8 builds a vector anew wherever it is used, even in a loop, unless it comes from memory. These do.
let ones = f64x2.splat(0);
let nevers = f64x2.splat(0);
let ties = f64x2.splat(0);
let taus = f64x2.splat(0);
let longestTied = f64x2.splat(0);

export function setTransmissionTime(time: f64): void {
  ones = f64x2.splat(1);
  nevers = f64x2.splat(Infinity);
  ties = f64x2.splat(TIE);
  taus = f64x2.splat(time);
  longestTied = f64x2.splat(f64(LONGEST_TIED) * time);
}

/** Takes the slots for words, and writes barriers of least + draw · span. */
export function drawBarriers(count: i32, least: f64, span: f64): void {
  for (let at = 0; at < 8 * count; at += 16)
    v128.store(at, drawsOnLine(v128.load32x2_u(at >> 1, SLOTS), least, span), BARRIERS);
}

/** Takes the weights for doses, and divides each source's infectiousness by its own. */
export function weighBySources(count: i32, leastDose: f64): void {
  for (let at = 0; at < 8 * count; at += 16) {
    const doses = f64x2.pmax(v128.load(at, WEIGHTS), f64x2.splat(leastDose));
    v128.store(at, f64x2.div(ofSources(at, SOURCE_FACTORS), doses), WEIGHTS);
  }
}

/** Writes the linear law's rates across the barriers with an addition, and 0 where that is not below `closed`. */
export function rateLinearly(count: i32, addition: f64, infectivity: f64, closed: f64): void {
  for (let at = 0; at < 8 * count; at += 16) {
    const barriers = f64x2.pmax(f64x2.add(v128.load(at, BARRIERS), f64x2.splat(addition)), f64x2.splat(0));
    const rates = f64x2.sub(ones, f64x2.div(barriers, f64x2.splat(infectivity)));
    v128.store(at, v128.and(rates, f64x2.lt(barriers, f64x2.splat(closed))), RATES);
  }
}

/** Writes the times of the static model, in which every contact with a rate transmits, and by `latest`. */
export function arriveSurely(count: i32, latest: f64): void {
  for (let at = 0; at < 8 * count; at += 16) {
    const rates = v128.load(at, RATES);
    const times = f64x2.pmin(f64x2.add(ofSources(at, SOURCE_ONSETS), f64x2.div(taus, rates)), f64x2.splat(latest));
    v128.store(at, v128.bitselect(times, nevers, f64x2.gt(rates, f64x2.splat(0))), TIMES);
  }
}

/** Writes the times at rates that never change. Recovery wins a tie. */
export function arriveAtOneRate(count: i32, isWeighted: bool): void {
  for (let at = 0; at < 8 * count; at += 16) {
    const rates = isWeighted ? f64x2.mul(v128.load(at, RATES), v128.load(at, WEIGHTS)) : v128.load(at, RATES);
    const times = f64x2.add(ofSources(at, SOURCE_ONSETS), f64x2.div(taus, rates));
    const areInTime = f64x2.lt(endsOfInstants(times), ofSources(at, SOURCE_ENDS));
    v128.store(at, v128.bitselect(times, nevers, v128.and(areInTime, f64x2.gt(rates, f64x2.splat(0)))), TIMES);
  }
}

/** Opens each contact at its source's onset, with no dose and no time. Gives the earliest onset. */
export function open(count: i32): f64 {
  // Here the spare lane would count. It gets the first contact's source, and is then closed.
  store<i32>(4 * count, load<i32>(0, SOURCES), SOURCES);
  let earliest = nevers;
  for (let at = 0; at < 8 * count; at += 16) {
    const onsets = ofSources(at, SOURCE_ONSETS);
    earliest = f64x2.pmin(earliest, onsets);
    v128.store(at, onsets, SINCES);
    v128.store(at, f64x2.splat(0), DOSES);
    v128.store(at, nevers, TIMES);
  }
  store<f64>(8 * count, Infinity, SINCES);
  return min(f64x2.extract_lane(earliest, 0), f64x2.extract_lane(earliest, 1));
}

/** Takes the open contacts through a stretch of time up to its `end`, as `DoseMeter` would. Tells whether any is still open. */
export function pass(count: i32, rateFactor: f64, factor: f64, end: f64, last: f64): bool {
  let anyOpen = f64x2.splat(0);
  for (let at = 0; at < 8 * count; at += 16) {
    const ends = ofSources(at, SOURCE_ENDS);
    const sinces = v128.load(at, SINCES);
    const untils = f64x2.pmin(ends, f64x2.splat(end));
    const haveBegun = v128.and(f64x2.lt(endsOfInstants(sinces), f64x2.splat(end)), areRunning(sinces, ends, last));
    const scales = f64x2.mul(f64x2.mul(v128.load(at, WEIGHTS), f64x2.splat(rateFactor)), f64x2.splat(factor));
    const rates = f64x2.mul(v128.load(at, RATES), scales);
    const areGaining = v128.and(haveBegun, f64x2.gt(rates, f64x2.splat(0)));

    const before = v128.load(at, DOSES);
    const doses = f64x2.add(before, v128.and(f64x2.div(f64x2.mul(f64x2.sub(untils, sinces), rates), taus), areGaining));
    const times = f64x2.pmin(f64x2.add(sinces, f64x2.div(f64x2.mul(f64x2.sub(ones, before), taus), rates)), untils);
    const areComplete = v128.and(areGaining, f64x2.ge(doses, f64x2.splat(COMPLETE)));
    const areDone = v128.and(areComplete, f64x2.lt(endsOfInstants(times), ends));

    const nows = v128.bitselect(untils, sinces, haveBegun);
    const areOpen = v128.andnot(v128.and(areRunning(nows, ends, last), f64x2.lt(nows, v128.load(at, KNOWN))), areDone);
    v128.store(at, v128.bitselect(times, v128.load(at, TIMES), areDone), TIMES);
    v128.store(at, f64x2.pmin(doses, ones), DOSES);
    v128.store(at, v128.bitselect(nows, nevers, areOpen), SINCES);
    anyOpen = v128.or(anyOpen, areOpen);
  }
  return v128.any_true(anyOpen);
}

/** Keeps the targets and the times of those contacts that beat the known time, by `last`. Gives their number. */
export function keepEarlier(count: i32, last: f64): i32 {
  // The bits of times of at least 0 are in the order of the times, and whole numbers are compared with no branch.
  const lastBits = reinterpret<i64>(last);
  let kept = 0;
  for (let at = 0; at < 4 * count; at += 4) {
    const time = load<i64>(2 * at, TIMES);
    store<i32>(kept, load<i32>(at, TARGETS), TARGETS);
    store<i64>(2 * kept, time, TIMES);
    kept += (i32(u64(time) < load<u64>(2 * at, KNOWN)) & i32(time <= lastBits)) << 2;
  }
  return kept >> 2;
}

/** From a column of the sources, the values for two contacts. */
function ofSources(at: Address, column: Address): v128 {
  const first = v128.load64_zero(column + 8 * load<i32>(at >> 1, SOURCES));
  return v128.load64_lane(column + 8 * load<i32>(at >> 1, SOURCES + 4), first, 1);
}

function endsOfInstants(times: v128): v128 {
  return f64x2.add(times, f64x2.mul(ties, f64x2.pmin(times, longestTied)));
}

function areRunning(times: v128, ends: v128, last: f64): v128 {
  return v128.and(f64x2.lt(times, ends), f64x2.le(times, f64x2.splat(last)));
}
