import type { Spread } from '@infection-percolation/analysis';
import type { Clock } from '@infection-percolation/core';
import { timeScale } from '../charts/time-scale.ts';

/** A sweep, summarised. */
export interface SweepTable {
  /** Each swept setting's values. The points are their combinations, with the last setting varying fastest. */
  readonly axes: Readonly<Record<string, readonly (number | string)[] | undefined>>;
  readonly replicates: number;
  /** By the name of a measure, its spread at each point. */
  readonly measures: Readonly<Record<string, readonly Spread[]>>;
  /** With it, moments are shown as the time from the start. */
  readonly clock?: Clock;
}

const MEASURE_TITLES: Readonly<Record<string, string>> = {
  totalFraction: 'share ever infected',
  peakFraction: 'share infectious at the peak',
  peakTime: 'time of the peak',
  endTime: 'time of the end',
};
const MOMENT = /^(peak|end)Time$|(^|\.)(from|until|peak)$/;

/** The table as it is shown: measures by their titles, and moments on a scale that a person can read. */
export function forShowing({ axes, replicates, measures, clock }: SweepTable): SweepTable {
  const scaleOf = (key: string, title: string, values: readonly number[]): [string, (value: number) => number] => {
    if (!clock || !MOMENT.test(key)) return [title, (value) => value];
    const scale = timeScale(
      clock,
      values.reduce((most, value) => (value < Infinity ? Math.max(most, value) : most), clock.start),
    );
    return [`${title}, in ${scale.name}s`, (time) => Number(scale.of(time).toPrecision(6))];
  };
  const shownAxes = Object.entries(axes).map(([key, values = []]) => {
    const [title, of] = scaleOf(key, key, values as number[]);
    return [title, values.map((value) => (typeof value === 'number' ? of(value) : value))];
  });
  const shownMeasures = Object.entries(measures).map(([key, spreads]) => {
    const [title, of] = scaleOf(
      key,
      MEASURE_TITLES[key] ?? key,
      spreads.map(({ p95 }) => p95),
    );
    return [
      title,
      spreads.map(({ mean, median, p5, p95 }) => ({ mean: of(mean), median: of(median), p5: of(p5), p95: of(p95) })),
    ];
  });
  return { axes: Object.fromEntries(shownAxes), replicates, measures: Object.fromEntries(shownMeasures) };
}
