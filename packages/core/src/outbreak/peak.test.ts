import fc from 'fast-check';
import { expect, it } from 'vitest';
import { endOfInstant } from '../disease/ties.ts';
import { peakOfStays } from './peak.ts';

const TIMES = {
  'any times': fc.nat(1e6).map((time) => time / 1e4),
  'exact ties': fc.nat(6),
  'near ties': fc.tuple(fc.nat(3), fc.nat(9)).map(([time, nudge]) => time + nudge * 3e-12),
  'one instant': fc.nat(9).map((nudge) => nudge * 1e-13),
};

it.each(Object.keys(TIMES))('finds the peak that a count at every start does, on %s', (kind) => {
  const time = fc.oneof({ arbitrary: TIMES[kind], weight: 20 }, { arbitrary: fc.constant(Infinity), weight: 1 });
  const stays = fc.array(fc.tuple(time, time), { maxLength: 400, size: 'max' });
  const property = fc.property(stays, time, fc.constantFrom(0, -2, 1e9), (rows, length, start) => {
    const until = start + length;
    const starts = Float64Array.from(rows, ([from]) => start + from);
    const ends = Float64Array.from(rows, ([from, lasts]) => start + from + lasts);
    const last = Math.min(Math.max(until, endOfInstant(until, 1)), Number.MAX_VALUE);
    let expected = { peak: 0, peakTime: 0 };
    for (const now of starts.filter((from) => from <= last).sort()) {
      const peak =
        starts.filter((from) => from <= now).length - ends.filter((end) => end <= endOfInstant(now, 1)).length;
      if (peak > expected.peak) expected = { peak, peakTime: now };
    }
    expect(peakOfStays(starts, ends, last, 1)).toEqual(expected);
    expect(peakOfStays(starts, new Float64Array(0), last, 1).peak).toBe(starts.filter((from) => from <= last).length);
  });
  fc.assert(property, { numRuns: 100 });
});
