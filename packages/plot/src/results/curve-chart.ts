import { curve, measure } from '@infection-percolation/analysis';
import type { Outbreak } from '@infection-percolation/core';
import { type ChartOptions, chart, type Trace } from '../charts/chart.ts';
import { SERIES_COLOURS, STATE_COLOURS } from '../colours.ts';
import { playbackOf } from '../movies/playback.ts';
import { arrange } from '../pictures/compose.ts';
import type { Picture } from '../pictures/picture.ts';
import { formatValue } from '../pictures/text.ts';

/** How an epidemic curve is drawn. */
export interface CurveChartOptions extends Pick<ChartOptions, 'title' | 'subtitle'> {
  /** Expected shares of infectious people to draw beside it, by their names in the legend. */
  readonly theories?: Readonly<Record<string, { activeFraction(time: number): number | undefined } | undefined>>;
}

const STEPS = 600;

/** The number who are infectious over time, above the numbers in all states. */
export async function curveChart(
  outbreak: Outbreak,
  { title = 'Epidemic curve', subtitle, theories = {} }: CurveChartOptions = {},
): Promise<Picture> {
  const { nodeCount } = outbreak.network;
  const { mainTime, endTime } = playbackOf(outbreak);
  const end = mainTime < endTime ? 1.5 * mainTime : 1.02 * endTime || outbreak.disease.transmissionTime;
  // The peak may be briefer than a step.
  const times = [...Array.from({ length: STEPS + 1 }, (_, step) => (end / STEPS) * step), measure(outbreak).peakTime]
    .filter((time) => time <= Math.min(end, outbreak.until))
    .sort((one, other) => one - other);
  const counts = curve(outbreak, { times });
  const infectious = { name: 'infectious', x: times, y: counts.infectious, colour: STATE_COLOURS.infectious };
  const expected = Object.entries(theories).flatMap(([name, theory], at): Trace[] =>
    theory
      ? [
          {
            name,
            x: times,
            y: times.map((time) => nodeCount * (theory.activeFraction(time) ?? Number.NaN)),
            style: 'dashed',
            colour: SERIES_COLOURS[1 + (at % 6)],
          },
        ]
      : [],
  );
  const late = mainTime < endTime ? `Stragglers go on until time ${formatValue(endTime)}.` : '';
  const common = { width: 520, x: { title: 'time', domain: [0, end] } } as const;
  const upTo = (traces: readonly Trace[]): [number, number] => [
    0,
    1.05 * Math.max(4, ...traces.flatMap(({ y }) => Array.from(y).filter(Number.isFinite))),
  ];
  const active = [infectious, ...expected];
  // White and light green would be lost as lines on white paper.
  const all = [
    { name: 'susceptible', x: times, y: counts.susceptible, colour: '#8a8f98' },
    infectious,
    { name: 'recovered', x: times, y: counts.recovered, colour: '#4daf5b' },
  ];
  return arrange([
    [
      await chart({
        ...common,
        title,
        subtitle: [subtitle, late].filter(Boolean).join(' ') || undefined,
        height: 230,
        y: { title: 'people', domain: upTo(active) },
        traces: active,
      }),
    ],
    [await chart({ ...common, height: 150, y: { title: 'people', domain: upTo(all) }, traces: all })],
  ]);
}
