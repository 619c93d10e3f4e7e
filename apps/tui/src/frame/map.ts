import { statesAt } from '@infection-percolation/analysis';
import {
  formatValue,
  type Layout,
  type Projection,
  paintStates,
  paintValues,
  project,
  type Raster,
  rampShade,
  SHADES,
} from '@infection-percolation/plot';
import type { Scene } from '../scenes/scene.ts';
import { scaleOf } from '../session/clock.ts';
import type { Session } from '../session/session.ts';
import { ACCENTS, bold, fit, grey, type Line, type Span } from './line.ts';
import { regionsOf } from './regions.ts';

/** Without colour, each cell is one of these, or a digit from 0 to 9 for a value. */
const SIGNS: Readonly<Record<number, string>> = {
  [SHADES.susceptible]: '·',
  [SHADES.exposed]: 'o',
  [SHADES.infectious]: '█',
  [SHADES.recovered]: '░',
  [SHADES.vaccinated]: '+',
  [SHADES.empty]: ' ',
  [SHADES.contact]: ' ',
};
/** Of the two pixels of a cell, that which comes later here is shown. Values outrank them all. */
const PRECEDENCE: readonly number[] = [
  SHADES.empty,
  SHADES.contact,
  SHADES.susceptible,
  SHADES.vaccinated,
  SHADES.recovered,
  SHADES.exposed,
  SHADES.infectious,
];

/** The last projection of each scene, which serves until the view moves. */
const projections = new WeakMap<Scene, { readonly key: string; readonly projection: Projection }>();

/** Who is in each pixel of a pane's map, and which slice that is, from 0. */
export function mapOf(session: Session, place: number): { projection: Projection; slice?: readonly [number, number] } {
  const { scene } = session.panes[place];
  const { columns, rows } = regionsOf(session, place).map;
  const viewport = { width: columns - 2, height: 2 * (rows - 2), zoom: session.zoom, centre: session.centre };
  let layout: Layout = scene.layout;
  let slice: [number, number] | undefined;
  if (layout.kind === 'slice') {
    const area = layout.width * layout.height;
    const count = scene.summary.nodes / area;
    slice = [(((layout.first / area + session.slice) % count) + count) % count, count];
    layout = { ...layout, first: slice[0] * area };
  }
  // At this coarseness, contacts would only hide the people.
  if ('contacts' in layout && layout.contacts.length > 4 * viewport.width * viewport.zoom)
    layout = { ...layout, contacts: new Int32Array(0) };
  const key = JSON.stringify([viewport, slice]);
  const kept = projections.get(scene);
  const projection = kept?.key === key ? kept.projection : project(layout, viewport);
  projections.set(scene, { key, projection });
  return { projection, slice };
}

/** A pane's map in its border, with the view's name above and its scale below. */
export function drawMap(session: Session, place: number, hasColour: boolean): Line[] {
  const { history, shown, view, layout } = session.panes[place].scene;
  const { projection, slice } = mapOf(session, place);
  const raster = shown
    ? paintValues(projection, shown.values, shown.range, view === 'arrival time' ? session.time : undefined)
    : paintStates(projection, statesAt(history, session.time));
  const isFocused = place === session.focus;
  const [topLeft, topRight, bottomLeft, bottomRight, across, down] =
    isFocused && session.panes.length > 1 ? '╔╗╚╝═║' : '┌┐└┘─│';
  const edge = (left: string, parts: readonly (Span | string)[], right: string): Line => [
    grey(left),
    ...fit(parts, raster.width, grey(across)),
    grey(right),
  ];
  const notes = [
    view === 'barriers' ? 'mean barrier' : view,
    session.zoom > 1 && `×${session.zoom}`,
    slice && `slice ${slice[0]} of 0-${slice[1] - 1}`,
    layout.kind === 'rings' && 'in order of arrival',
  ];
  const ramp = Array.from({ length: 10 }, (_, step) => swatch(rampShade((step + 0.5) / 10), hasColour, 1));
  const short = (value: number): string => formatValue(value < 1000 ? Number(value.toPrecision(3)) : value);
  const ends = shown?.range.map((value) => ` ${short(view === 'arrival time' ? scaleOf(session).of(value) : value)} `);
  const scale = ends ? [ends[0], ...ramp, ends[1]] : [];
  const rows = Array.from({ length: raster.height / 2 }, (_, row): Line => {
    const crosshair = isFocused && session.crosshair?.[1] === row ? session.crosshair[0] : undefined;
    return [grey(down), ...drawRow(raster, row, hasColour, crosshair), grey(down)];
  });
  return [
    edge(topLeft, [bold(` ${notes.filter(Boolean).join(', ')} `)], topRight),
    ...rows,
    edge(bottomLeft, scale, bottomRight),
  ];
}

/** A sample of a shade, for a legend. */
export function swatch(shade: number, hasColour: boolean, width = 2): Span {
  return hasColour ? { text: ' '.repeat(width), background: shade } : { text: signOf(shade).repeat(width) };
}

function signOf(shade: number): string {
  return SIGNS[shade] ?? String(Math.floor((10 * (shade - SHADES.ramp)) / (rampShade(1) + 1 - SHADES.ramp)));
}

/** Half blocks give each cell two pixels. Cells that are alike share a span. */
function drawRow({ width, pixels }: Raster, row: number, hasColour: boolean, crosshair: number | undefined): Span[] {
  const spans: Span[] = [];
  const rank = (shade: number): number => (shade >= SHADES.ramp ? PRECEDENCE.length : PRECEDENCE.indexOf(shade));
  for (let x = 0, at = 2 * row * width; x < width; ) {
    const [upper, lower] = [pixels[at + x], pixels[at + width + x]];
    const from = x++;
    if (from === crosshair) {
      spans.push({ text: 'X', colour: SHADES.susceptible, background: ACCENTS.orange, isBold: true });
      continue;
    }
    while (x < width && x !== crosshair && pixels[at + x] === upper && pixels[at + width + x] === lower) x++;
    if (!hasColour) spans.push({ text: signOf(rank(lower) > rank(upper) ? lower : upper).repeat(x - from) });
    else
      spans.push(
        upper === lower
          ? { text: ' '.repeat(x - from), background: lower }
          : { text: '▀'.repeat(x - from), colour: upper, background: lower },
      );
  }
  return spans;
}
