import { expect, it } from 'vitest';
import { timelineOf } from './timeline.ts';

const lineOf = (times, counts, options = {}) =>
  timelineOf({ times, counts: [counts] }, { areNew: [true], forecast: 0, loneStep: 1, ...options });
const GAP = [10, 11, 12, 15, 16];

it('gives the first row one step, however late it comes', () => {
  expect(lineOf([70, 77, 84], [1, 2, 3], { forecast: 10 })).toMatchObject({
    times: [70, 77, 84, 91, 98],
    since: [63, 70, 77, 84, 91],
  });
});

it('tells rows that were dropped from days that were summed, and says which it took', () => {
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  expect(lineOf(GAP, [20, 22, 21, 24, 23], { onNotice }).since).toEqual([9, 10, 11, 14, 15]);
  expect(lineOf(GAP, [20, 22, 21, 66, 23], { onNotice }).since).toEqual([9, 10, 11, 12, 15]);
  expect(notices).toEqual([
    expect.stringContaining('taken as unknown'),
    expect.stringContaining('since the row before'),
  ]);
});

it('counts since the row before where the rows follow no grid', () => {
  expect(lineOf([1, 2, 3, 5.5, 6.5], [5, 5, 5, 5, 5]).since).toEqual([0, 1, 2, 3, 5.5]);
});

it('does as it is told', () => {
  expect(lineOf(GAP, [20, 22, 21, 24, 23], { gaps: 'summed' }).since[3]).toBe(12);
  expect(lineOf(GAP, [2, 1, 1, 3, 1], { gaps: 'zero' })).toEqual({
    times: [10, 11, 12, 14, 15, 16],
    since: [9, 10, 11, 12, 14, 15],
    counts: [[2, 1, 1, 0, 3, 1]],
  });
});
