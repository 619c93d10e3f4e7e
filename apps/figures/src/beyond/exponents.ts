import { type Estimate, fitLine, meanWithInterval, spreadOf } from '@infection-percolation/analysis/internal';
import { exp, log, pow } from '@infection-percolation/distributions';
import type { Sweep } from '@infection-percolation/experiment';
import { type Axis, type ChartOptions, SERIES_COLOURS, type Trace } from '@infection-percolation/plot/internal';

/** An exponent as it was measured, with its 95% interval, beside the known one. */
export interface Exponent extends Estimate {
  readonly name: string;
  readonly known: number;
}

/** By point of a sweep, the mean of something over some of its replicates. NaN is left out. */
export type MeansOf = (value: (run: number) => number) => number[];

/** Replicates are left out in so many groups. */
const GROUPS = 20;

export function meansIn({ runCount, replicates }: Sweep, leftOut = -1): MeansOf {
  const kept = [...Array(replicates).keys()].filter((replicate) => replicate % GROUPS !== leftOut);
  return (value) =>
    Array.from(
      { length: runCount / replicates },
      (_, point) => spreadOf(kept.map((replicate) => value(point * replicates + replicate))).mean,
    );
}

/** The points of a sweep share their replicates, and so their errors. The jackknife over replicates allows for that. */
export function exponentOf(name: string, known: number, sweep: Sweep, fit: (means: MeansOf) => number): Exponent {
  const value = fit(meansIn(sweep));
  const pseudo = Array.from({ length: GROUPS }, (_, group) => (GROUPS - 1) * fit(meansIn(sweep, group)));
  const [low, high] = meanWithInterval(pseudo).interval;
  return { name, known, value, interval: [value - (high - low) / 2, value + (high - low) / 2] };
}

const meanLog = (values: readonly number[]): number => spreadOf(values.map(log)).mean;

/** By least squares on the logarithms. */
export function powerOf(x: readonly number[], y: readonly number[]): number {
  return fitLine(x.map((value, at) => [log(value), log(y[at])])).slope.value;
}

/** A logarithmic axis that is just wide enough. A short one needs marks between the powers of ten. */
export function logAxis(title: string, values: readonly number[]): Axis {
  const [low, high] = [Math.min(...values) / 1.3, Math.max(...values) * 1.3];
  const marks = [-2, -1, 0, 1, 2, 3].flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  const ticks = marks.filter((value) => low < value && value < high).map((value) => ({ value, label: String(value) }));
  return { title, log: true, domain: [low, high], ...(high < 150 * low && { ticks }) };
}

/** What a log–log panel shows: the points, the known power through the last few of them, and both numbers. */
export function beside(
  { value, interval, known }: Exponent,
  [across, x]: readonly [title: string, values: number[]],
  [up, y]: readonly [title: string, values: number[]],
  fitted = x.length,
): ChartOptions {
  const [middleX, middleY] = [x, y].map((values) => exp(meanLog(values.slice(-fitted))));
  const traces: Trace[] = [
    { name: 'known power', x, y: x.map((own) => middleY * pow(own / middleX, known)), style: 'dashed' },
    { name: 'simulation', x, y, style: 'points', colour: SERIES_COLOURS[0] },
  ];
  const [measured, low, high, theirs] = [value, ...interval, known].map((own) => own.toFixed(3));
  return {
    x: logAxis(across, x),
    y: logAxis(up, y),
    traces,
    subtitle: `${measured} (${low} to ${high}); known: ${theirs}`,
  };
}
