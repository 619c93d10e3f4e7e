import { expect, it } from 'vitest';
import { formatSetting } from './times.ts';

const dated = { start: 0, seconds: 1, isDated: true };

it.each([
  ['until', 1_709_542_800, dated, '2024-03-04 09:00'],
  ['barriers.from', 1_709_542_810, dated, '2024-03-04 09:00:10'],
  ['until', 1e20, dated, 'time 1.000e+20'],
  ['recovery', 345_600, dated, '4d'],
  ['isolate.after', 5400, dated, '1.5h'],
  ['recovery', 288, { start: 0, seconds: 300, isDated: false }, '1d'],
  ['recovery', 0.25, dated, '0.25'],
  ['recovery', 3600, undefined, '3600'],
  ['seed', 3600, dated, '3600'],
])('shows %s = %d', (key, value, clock, text) => {
  expect(formatSetting(key, value, clock)).toBe(text);
});
