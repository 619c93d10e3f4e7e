import { type Cell, formatCsv, textCells } from '@infection-percolation/io';
import { axisOf, type Scenario } from '@infection-percolation/scenario';
import { formatChosen, mayChoose } from '../chosen-file.ts';
import { type FileTable, namesIn, type SaveOptions, saveFiles } from '../save-files.ts';
import { formatBreakdown, formatCurves, type Listing, spreadCells, spreadColumns } from './detail-files.ts';
import type { Sweep } from './sweep.ts';
import { type SweepSettings, settingsAt, summariseSweep } from './sweep-summary.ts';
import { discardDrafts } from './unfinished/journal.ts';
import { discardSaved } from './unfinished/resume.ts';

const RUNS_A_BLOCK = 4096;

const FILES: FileTable<{ readonly scenario: Scenario }, Sweep> = {
  'runs.csv': { content: formatRuns },
  'summary.csv': { content: formatSummary },
  'chosen.csv': {
    when: ({ scenario }) => mayChoose(scenario),
    content(sweep, options) {
      const lists = (sweep.chosen ?? []).map((own, point) => [cellsOf(settingsAt(sweep, point)), own] as const);
      return formatChosen(columnsOf(sweep), lists, { ...options, rawIds: sweep.scenario.rawIds });
    },
  },
  'curves.csv': {
    when: ({ scenario }) => scenario.every,
    content: (sweep, options) => formatCurves(listingOf(sweep), options),
  },
  'breakdown.csv': { when: ({ scenario }) => scenario.by, content: (sweep) => formatBreakdown(listingOf(sweep)) },
};

/** The files that `saveSweep` will write for a scenario, besides that itself. */
export const sweepFileNames = (scenario: Scenario): string[] => namesIn(FILES, { scenario });

/** Writes a sweep's result files into a folder, whole or not at all, and then removes what it had saved there as it went. Gives their names. */
export async function saveSweep(folder: string, sweep: Sweep, options: SaveOptions = {}): Promise<string[]> {
  discardDrafts(folder);
  const names = await saveFiles(folder, { scenario: sweep.scenario }, FILES, sweep, options);
  discardSaved(folder, { scenario: sweep.scenario }, options);
  return names;
}

function listingOf(sweep: Sweep): Listing {
  return { header: columnsOf(sweep), sweeps: [{ sweep, cells: cellsOf }], cellOf: textCells(sweep.scenario) };
}

function formatRuns(sweep: Sweep, { onProgress }: SaveOptions): Iterable<string> {
  const { measures, runCount } = sweep;
  const rowOf = runRows(sweep, cellsOf);
  return formatCsv([...columnsOf(sweep), 'replicate', ...measures], runCount, (run) => {
    if (run % 0x4000 === 0) onProgress?.('Writing the runs', run / runCount);
    return rowOf(run);
  });
}

function formatSummary(sweep: Sweep): Iterable<string> {
  const { replicates, measures } = sweep;
  const points = summariseSweep(sweep);
  const header = [
    ...columnsOf(sweep),
    'replicates',
    ...spreadColumns(measures),
    'majorChance',
    'majorLow',
    'majorHigh',
  ];
  return formatCsv(header, points.length, (row) => {
    const { settings, major, ...spreads } = points[row];
    const cells = spreadCells(measures, spreads);
    return [...cellsOf(settings), replicates, ...cells, major.value, ...major.interval];
  });
}

/** Gives the cells of each run, for runs that are asked for in order: those of its settings, its replicate and its measures. */
export function runRows(sweep: Sweep, settingCells: (settings: SweepSettings) => Cell[]): (run: number) => Cell[] {
  const { replicates, measures, runCount } = sweep;
  let cells: Cell[];
  let block: Float64Array[];
  return (run) => {
    const at = run % RUNS_A_BLOCK;
    if (at === 0)
      block = measures.map((name) =>
        sweep.readRuns(name, run, new Float64Array(Math.min(RUNS_A_BLOCK, runCount - run))),
      );
    if (run % replicates === 0) cells = settingCells(settingsAt(sweep, run / replicates));
    return [...cells, run % replicates, ...block.map((values) => values[at])];
  };
}

/** The swept settings, named as their flags. */
export function columnsOf({ axes }: Sweep): string[] {
  return Object.keys(axes).map((key) => axisOf(key).column);
}

export function cellsOf(settings: SweepSettings): Cell[] {
  return Object.values(settings).map((value) => (value === Infinity ? 'inf' : value));
}
