import type { Edges, Spells } from '@infection-percolation/core';
import { MOST_LOG_DAYS } from '@infection-percolation/core/internal';
import { type NetworkSettings, secondsIn } from '@infection-percolation/scenario/internal';
import { InputError } from '@infection-percolation/settings';
import type { ContactTimes } from '../networks/contact-times.ts';
import { withRows } from '../networks/content.ts';
import type { NetworkFile } from '../networks/network-file.ts';

type Log = Record<'starts' | 'ends', Float64Array>;
type Rows = Edges & Pick<NetworkFile, 'values'>;

const refusal = (setting: string, message: string): InputError => new InputError(message, { setting });

/** A file's rows with their spells. A stamp t is the spell [t − step, t), and a log that repeats is laid out for one whole round. */
export function withSpells(file: NetworkFile, { step, repeat, days, timeUnit }: NetworkSettings): Rows {
  const { times } = file;
  const lacks = (setting: string, needs: string): InputError =>
    refusal(setting, `${setting} needs ${needs}. Give that, or leave ${setting} out.`);
  if (step && (!times || times.starts)) throw lacks('step', 'a log with a column "time"');
  if (repeat && !times) throw lacks('repeat', 'contacts with times');
  if (days && !repeat) throw lacks('days', 'repeat, the length of a day');
  if (!times) return file;
  const { ends } = times;
  // Spells are laid out in the file's own numbers, in which those that touch do so exactly.
  const scale = unitOf(times, { timeUnit });
  const inFile = (time: number): number => (scale === 1 ? time : Number((time * scale).toPrecision(14)));
  const length = times.starts ? 0 : step ? inFile(step) : stepOf(times);
  const starts = times.starts ?? ends.map((stamp) => stamp - length);
  const rows = repeat ? repeated(file, { starts, ends }, inFile(repeat), days) : { ...file, spells: { starts, ends } };
  const isKnown = times.kind !== 'number' || timeUnit !== undefined;
  const unit = isKnown ? { seconds: secondsIn(timeUnit), isDated: times.kind === 'date' } : undefined;
  return { ...rows, spells: { ...(scale === 1 ? rows.spells : dividedBy(scale, rows.spells)), unit } };
}

/** A scenario's plain 1 in a log's own numbers. Dates and clock times are read as seconds. */
export function unitOf({ kind }: ContactTimes, { timeUnit }: Pick<NetworkSettings, 'timeUnit'>): number {
  return kind === 'number' ? 1 : secondsIn(timeUnit);
}

/** The first and the last of some times, leaving aside the infinite ones. */
export function rangeOf(...lists: (ArrayLike<number> | undefined)[]): { from: number; to: number } | undefined {
  const finite = lists.map((times) => Float64Array.from(times ?? []).filter(Number.isFinite));
  const from = Math.min(...finite.map((times) => times.reduce((least, time) => Math.min(least, time), Infinity)));
  const to = Math.max(...finite.map((times) => times.reduce((most, time) => Math.max(most, time), -Infinity)));
  return from <= to ? { from, to } : undefined;
}

function dividedBy(scale: number, { starts, ends, from, period }: Spells): Spells {
  const divide = (times: ArrayLike<number>): Float64Array => Float64Array.from(times, (time) => time / scale);
  return { starts: divide(starts), ends: divide(ends), from: from && from / scale, period: period && period / scale };
}

/** How long a row of a log lasts: as the file shows, or the greatest common divisor of the gaps between stamps. */
export function stepOf({ step, ends, idleStamps = [] }: ContactTimes): number {
  if (step !== undefined) return step;
  const sorted = Float64Array.from(new Set([...new Set(ends), ...idleStamps])).sort();
  const noise = 64 * Number.EPSILON * Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
  // Decimals are made whole first, since Euclid's method would find the noise in 0.3 − 0.1.
  const scale = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].find((power) =>
    sorted.every((stamp) => Math.abs(stamp * power - Math.round(stamp * power)) <= noise * power),
  );
  if (sorted.length < 2 || !scale)
    throw refusal('step', 'the stamps of this log do not show how long a contact lasts. Give it with --step.');
  const divisor = (one: number, other: number): number => (other === 0 ? one : divisor(other, one % other));
  return sorted.reduce((found, stamp) => divisor(found, Math.round((stamp - sorted[0]) * scale)), 0) / scale;
}

function repeated(file: NetworkFile, { starts, ends }: Log, day: number, given?: readonly number[]) {
  const from = starts.reduce((least, time) => Math.min(least, time));
  const count = Math.ceil((ends.reduce((most, time) => Math.max(most, time)) - from) / day - 1e-9);
  if (!(count <= MOST_LOG_DAYS))
    throw refusal('repeat', `that cuts the log into ${count} days. Give a longer one, and an end to every spell.`);
  const days = given ?? Array.from({ length: count }, (_, at) => at + 1);
  const missing = days.find((number) => number > count);
  if (missing)
    throw refusal(
      'days',
      `the log has ${count} such days, so there is no day ${missing}. Use 0 for a day without contacts.`,
    );
  const [rows, newStarts, newEnds]: number[][] = [[], [], []];
  for (const [place, number] of days.entries()) {
    const dayStart = from + (number - 1) * day;
    for (let row = 0; number > 0 && row < starts.length; row++) {
      if (ends[row] <= dayStart || starts[row] >= dayStart + day) continue;
      rows.push(row);
      newStarts.push(Math.max(starts[row], dayStart) + (place + 1 - number) * day);
      newEnds.push(Math.min(ends[row], dayStart + day) + (place + 1 - number) * day);
    }
  }
  return { ...withRows(file, rows), spells: { starts: newStarts, ends: newEnds, from, period: days.length * day } };
}
