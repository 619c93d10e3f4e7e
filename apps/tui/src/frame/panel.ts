import { basename } from 'node:path';
import { curve, type State } from '@infection-percolation/analysis';
import { SHADES } from '@infection-percolation/plot';
import type { Scene } from '../scenes/scene.ts';
import type { Pane, Session, Size } from '../session/session.ts';
import { settingsOf } from '../session/settings.ts';
import { drawChart } from './chart.ts';
import { ACCENTS, bold, fit, formatCount, grey, type Line, padded, type Span } from './line.ts';
import { swatch } from './map.ts';

type Parts = readonly (Span | string)[];

const TALLEST_CHART = 26;

/** The settings, the counts and the curve of one pane: in full beside the map, or in brief below it. */
export function drawPanel(session: Session, place: number, { columns, rows }: Size, hasColour: boolean): Line[] {
  const pane = session.panes[place];
  const { scene } = pane;
  const { summary, resolved } = scene;
  const { infectivity, recovery, seed } = settingsOf(pane);
  const counts = curve(scene.history, { times: [session.time] });
  const key = (state: State): Parts => (scene.shown ? [] : [swatch(SHADES[state], hasColour), ' ']);
  const recovers = recovery < Infinity ? String(recovery) : 'never';
  const { file, lattice, generate } = resolved.network;
  const name = file === undefined ? (generate?.kind ?? `${lattice} lattice`) : basename(file);
  const [first, ...others] = summary.indexCases;
  const setting = (label: string, value: string, keys: string): Parts => [
    ...fit([label.padEnd(12), bold(value)], Math.min(columns, 44) - 4),
    grey(keys.padStart(4)),
  ];

  const names = scene.history.periods
    .filter(({ from, until }) => from <= session.time && session.time < until)
    .map(({ name }) => name);
  const holding = names.length > 0 ? [{ text: `   ${names.join(', ')}`, colour: ACCENTS.green }] : [];
  const isCrowded = rows < 19 + scene.states.length;

  const full: Parts[] = [
    [bold(name), `, ${formatCount(summary.nodes)} people`],
    setting('infectivity', String(infectivity), '↑ ↓'),
    setting('recovery', recovers, '[ ]'),
    setting('barriers', scene.barriers.name, 'd'),
    setting('seed', String(seed), 'n'),
    setting('index case', others.length > 0 ? `${first} and ${others.length} more` : first, 'i'),
    ...(rows > 24 ? [[]] : []),
    gauge(pane, Math.min(columns, 44)),
    verdict(pane),
    ...(isCrowded ? [] : [[]]),
    ...scene.states.map((state): Parts => {
      const [count] = counts[state] ?? [0];
      return [
        ...key(state),
        state.padEnd(12),
        bold(formatCount(count).padStart(11)),
        grey(`${((100 * count) / summary.nodes).toFixed(1)}%`.padStart(8)),
      ];
    }),
    [`Rt ${rtAt(scene, session.time)}`, grey(summary.r0 === null ? '' : `   R0 ${summary.r0.toFixed(2)}`), ...holding],
    ...(isCrowded ? [] : [[]]),
  ];
  const brief: Parts[] = [
    [
      'P ',
      bold(String(infectivity)),
      ', recovery ',
      bold(recovers),
      `, ${scene.barriers.name}`,
      grey(`, seed ${seed}, ${name}`),
    ],
    [...verdict(pane), ...holding],
    [
      ...scene.states.flatMap((state) => [
        ...key(state),
        `${state[0].toUpperCase()} `,
        bold(`${formatCount(counts[state]?.[0] ?? 0)} `),
      ]),
      grey(`Rt ${rtAt(scene, session.time)}`),
    ],
  ];
  const text = (session.panes.length > 1 ? brief : full).map((parts) => fit(parts, columns));
  return padded(
    [...text, ...drawChart(session, place, { columns, rows: Math.min(TALLEST_CHART, rows - text.length) })],
    columns,
    rows,
  );
}

/** The infectivity as a dot on a scale that has the threshold in its middle. */
function gauge(pane: Pane, columns: number): Parts {
  if (!pane.scene.threshold) return [];
  const ratio = settingsOf(pane).infectivity / pane.scene.threshold.value;
  const middle = columns >> 1;
  const dot = Math.min(columns - 1, Math.round((Number.isNaN(ratio) ? 0 : ratio) * middle));
  return Array.from({ length: columns }, (_, column): Span => {
    if (column === dot) return { text: '●', colour: ratio > 1 ? ACCENTS.orange : ACCENTS.green };
    return grey(column === middle ? '┼' : column < middle ? '─' : '━');
  });
}

function verdict(pane: Pane): Parts {
  if (!pane.scene.threshold) return [grey('no threshold can be predicted')];
  const { value, isPredicted } = pane.scene.threshold;
  if (value === Infinity) return [bold('no epidemic'), ' at any infectivity'];
  const { infectivity } = settingsOf(pane);
  const side = bold(infectivity > value ? 'above' : infectivity < value ? 'below' : 'at');
  const number = Number(value.toPrecision(3));
  return isPredicted ? [side, ` the threshold Pc = ${number}`] : [side, ` ${number}, where 10% are reached`];
}

/** That of the people infected last, unless they have all recovered. */
function rtAt({ rt, history, summary }: Scene, time: number): string {
  const step =
    time > summary.endTime && history.disease.recovery < Infinity
      ? undefined
      : rt.findLast((step) => step.time <= time);
  return step ? `${step.cutShort ? '>' : ''}${step.rt.toFixed(2)}` : '-';
}
