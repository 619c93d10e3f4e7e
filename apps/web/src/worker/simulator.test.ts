import { WHOLE_MAP } from '@infection-percolation/view';
import { expect, it } from 'vitest';
import { readersOf } from './files.ts';
import { workingWeeksOf } from './rate.ts';
import { requestOf } from './request.ts';
import { Simulator } from './simulator.ts';

it('lays out a file anew when another of its name is dropped', async () => {
  const simulator = new Simulator();
  const peopleOnMap = async (text) => {
    simulator.takeFiles(new Map([['pairs.csv', new TextEncoder().encode(`source,target\n${text}`)]]));
    expect((await simulator.show({ network: ['pairs.csv'] })).error).toBeUndefined();
    const places = Array.from({ length: 41 }, (_, at) => at / 40);
    const ids = places.flatMap((across) => places.map((down) => simulator.idAt(0, WHOLE_MAP, across, down)));
    return [...new Set(ids)].filter(Boolean).sort();
  };
  expect(await peopleOnMap('a,b\n')).toEqual(['a', 'b']);
  expect(await peopleOnMap('a,b\nb,c\nc,d\n')).toEqual(['a', 'b', 'c', 'd']);
});

it('finds the rate that gives an R0 on a repeated log, whatever is done about the outbreak', async () => {
  const simulator = new Simulator();
  simulator.takeFiles(new Map([['log.csv', new TextEncoder().encode('source,target,start,end\na,b,0,6\n')]]));
  const flags = { network: ['log.csv'], 'time-unit': ['h'], repeat: ['1d'], recovery: ['2d'], r0: ['0.5'] };
  const rateFor = (r0) => simulator.rate({ ...flags, intervention: ['transmission:factor=0'] }, r0, false, () => {});
  // In 12 hours of contact the one other person escapes with a chance of exp(−12 · rate). 800 runs find that to 5%.
  const { value, error } = await rateFor(0.5);
  expect(Math.abs(Number.parseFloat(value.rate) / (Math.LN2 / 12) - 1), error).toBeLessThan(0.15);
  expect((await rateFor(3)).error).toContain('infects about 1 others');
  expect((await rateFor(1.3)).error).toContain('infects about 1 others');
});

it.each([
  [[1], '1,1,1,1,1,0,0'],
  [[1, 2], '1,2,1,2,1,0,0'],
  [[1, 2, 3, 4, 5], '1,2,3,4,5,0,0'],
  [[1, 2, 3, 4, 5, 8], '1,2,3,4,5,0,0,8,1,2,3,4,0,0'],
  [[1, 2, 5], '1,2,5,1,2,0,0'],
  // Monday begins ten minutes earlier than Thursday did, so the log's fourth 24 hours hold those minutes.
  [[1, 2, 5 - 1 / 144], '1,2,5,1,2,0,0'],
  [[1, 2, 3, 4, 5, 8, 9], '1,2,3,4,5,0,0,8,9,1,2,3,0,0'],
  [[1, 2, 3, 4, 5, 8, 9, 10, 11, 12], '1,2,3,4,5,0,0,8,9,10,11,12,0,0'],
  [[1, 2, 3, 4, 5, 6], undefined],
  [[0, 7, 14, 21, 28].flatMap((week) => [1, 2, 3, 4, 5].map((day) => week + day)), undefined],
])('plays a log of the days %j in the order %s', async (days, order) => {
  const rows = days.map((day) => `a,b,${24 * day},${24 * day + 6}\n`).join('');
  const readers = await readersOf(new Map([['log.csv', new TextEncoder().encode(`source,target,start,end\n${rows}`)]]));
  const flags = { network: ['log.csv'], 'time-unit': ['h'], repeat: ['1d'], recovery: ['2d'], r0: ['0.5'] };
  expect((await workingWeeksOf(await requestOf(flags, readers, {}))).days?.join()).toBe(order);
});
