import { type Sweep, type SweepPoint, summariseSweep } from '@infection-percolation/experiment';
import type { MeasureName } from '@infection-percolation/io';
import { alignColumns, counted, formatNumber, formatShare } from '../terminal/text.ts';
import { formatMoment, formatSetting } from '../terminal/times.ts';

const MOST_ROWS = 60;

const formatTime = (time: number, clock: Sweep['clock']): string => formatMoment(time, clock, '');

const COLUMNS: Readonly<
  Record<MeasureName, readonly [title: string, format: (value: number, clock: Sweep['clock']) => string]>
> = {
  totalFraction: ['infected', formatShare],
  peakFraction: ['peak', formatShare],
  peakTime: ['peak time', formatTime],
  endTime: ['end time', formatTime],
  infections: ['infections', formatNumber],
};

/** A sweep as a table for a person to read. */
export function sweepReport(sweep: Sweep): string[] {
  const { axes, replicates, measures, clock } = sweep;
  const points = summariseSweep(sweep);
  const hasMany = replicates > 1;
  const row = ({ settings, major, ...spreads }: SweepPoint): string[] => [
    ...Object.entries(settings).map(([key, value]) => formatSetting(key, value, clock)),
    ...measures.map((name) => COLUMNS[name][1](spreads[name]?.median ?? Number.NaN, clock)),
    ...(hasMany ? [`${formatShare(major.value)} (${major.interval.map(formatShare).join(' to ')})`] : []),
  ];
  const header = [
    ...Object.keys(axes),
    ...measures.map((name) => COLUMNS[name][0]),
    ...(hasMany ? ['major outbreak'] : []),
  ];
  const legend = `: medians, and the chance that at least ${formatShare(sweep.major)} are infected (95% interval)`;
  const hidden = points.length - MOST_ROWS;
  return [
    `${counted(points.length, 'point')}, ${counted(replicates, 'replicate')}${hasMany ? legend : ''}`,
    '',
    ...alignColumns([header, ...points.slice(0, MOST_ROWS).map(row)]),
    ...(hidden > 0 ? [`... and ${counted(hidden, 'more point')}. --out and --json have them all.`] : []),
  ];
}
