import type { MeasureName, Spread } from '@infection-percolation/analysis';
import { type Cell, formatRows } from '@infection-percolation/io';
import { dateColumn } from '@infection-percolation/scenario';
import type { SaveOptions } from '../save-files.ts';
import { attributeColumn, CURVE_COLUMNS, curveRows } from '../tables/curves.ts';
import type { Sweep } from './sweep.ts';
import { type SweepSettings, settingsAt } from './sweep-summary.ts';

/** The sweeps whose rows a file has, one after another. */
export interface Listing {
  /** The first columns, which say what point a row is of. */
  readonly header: readonly string[];
  readonly sweeps: readonly { readonly sweep: Sweep; cells(settings: SweepSettings): Cell[] }[];
  /** Makes a cell of a user's text. */
  cellOf(text: string): string;
}

const STATISTICS = { mean: 'Mean', median: 'Median', p5: 'P5', p95: 'P95' } as const;

export const spreadColumns = (measures: readonly MeasureName[]): string[] =>
  measures.flatMap((name) => Object.values(STATISTICS).map((statistic) => name + statistic));

export const spreadCells = (
  measures: readonly MeasureName[],
  spreads: { readonly [Name in MeasureName]?: Spread },
): Cell[] =>
  measures.flatMap((name) => Object.keys(STATISTICS).map((statistic) => spreads[name]?.[statistic as keyof Spread]));

/** Each point of each sweep, with its first cells. */
function* pointsIn({ sweeps }: Listing): Generator<{ sweep: Sweep; point: number; cells: Cell[] }> {
  for (const { sweep, cells } of sweeps)
    for (let point = 0; point < sweep.runCount / sweep.replicates; point++)
      yield { sweep, point, cells: cells(settingsAt(sweep, point)) };
}

/** All curves have the same number of steps, so that they can be set against each other. */
export function formatCurves(listing: Listing, { onProgress }: SaveOptions): Iterable<string> {
  const { header, sweeps, cellOf } = listing;
  const attributes = [...new Set(sweeps.flatMap(({ sweep }) => (sweep.curves && sweep.by?.attribute) ?? []))];
  const steps = Math.max(...sweeps.map(({ sweep }) => sweep.curves?.steps ?? 0));
  const runCount = sweeps.reduce((count, { sweep }) => count + sweep.runCount, 0);
  const dated = new Set(sweeps.flatMap(({ sweep }) => dateColumn(sweep.scenario).header));
  const datesOf = ({ scenario }: Sweep): ((time: number) => Cell[]) =>
    scenario.start ? dateColumn(scenario).cells : () => [...dated].map(() => '');
  function* rows(): Generator<Cell[]> {
    let done = 0;
    for (const { sweep, point, cells } of pointsIn(listing)) {
      onProgress?.('Writing the curves', done / runCount);
      done += sweep.replicates;
      const lead = (group = ''): Cell[] => [
        ...cells,
        ...attributes.map((name) => (name === sweep.by?.attribute ? cellOf(group) : '')),
      ];
      if (sweep.curves) yield* curveRows(sweep.curves.at(point, steps), lead, datesOf(sweep));
    }
  }
  return formatRows(
    [...header, ...attributes.map((name) => cellOf(attributeColumn(name, header))), ...CURVE_COLUMNS, ...dated],
    rows(),
  );
}

export function formatBreakdown(listing: Listing): Iterable<string> {
  const [
    {
      sweep: { measures },
    },
  ] = listing.sweeps;
  function* rows(): Generator<Cell[]> {
    for (const { sweep, point, cells } of pointsIn(listing))
      for (const group of sweep.by?.at(point) ?? [])
        yield [...cells, listing.cellOf(group.value), group.people, ...spreadCells(measures, group)];
  }
  return formatRows([...listing.header, 'value', 'people', ...spreadColumns(measures)], rows());
}
