import { defaultMeasures, orderMeasures } from '@infection-percolation/analysis';
import { type Cell, formatCsv, formatRows, type PlannedResult, textCells } from '@infection-percolation/io';
import type { Scenario } from '@infection-percolation/scenario';
import { formatChosen, mayChoose } from '../chosen-file.ts';
import { type FileTable, namesIn, type SaveOptions, saveFiles } from '../save-files.ts';
import { formatBreakdown, formatCurves, type Listing } from '../sweep/detail-files.ts';
import { cellsOf, columnsOf, runRows } from '../sweep/save-sweep.ts';
import { type SweepSettings, settingsAt } from '../sweep/sweep-summary.ts';
import { discardSaved } from '../sweep/unfinished/resume.ts';
import { type Comparison, type ComparisonPlan, isSingle, workOf } from './compare-scenarios.ts';
import { COSTS } from './differences.ts';

/** With the function that makes a cell of a user's text. */
type Saved = Comparison & { cellOf(text: string): string };

const FILES: FileTable<ComparisonPlan, Saved> = {
  'runs.csv': { content: formatRuns },
  'summary.csv': { content: formatSummary },
  'differences.csv': { content: formatDifferences },
  'spared.csv': { when: isSingle, content: formatSpared },
  'chosen.csv': {
    when: ({ sweeps }) => sweeps.some(({ sweep }) => mayChoose(sweep.scenario)),
    content: formatAllChosen,
  },
  'curves.csv': {
    when: ({ sweeps }) => sweeps.some(({ sweep }) => sweep.scenario.every),
    content: (comparison, options) => formatCurves(listingOf(comparison), options),
  },
  'breakdown.csv': {
    when: ({ sweeps }) => sweeps.some(({ sweep }) => sweep.scenario.by),
    content: (comparison) => formatBreakdown(listingOf(comparison)),
  },
};

/** The scenarios and the files that `saveComparison` will write. */
export function comparisonFiles(plan: ComparisonPlan): PlannedResult & { readonly names: readonly string[] } {
  return { ...workOf(plan), names: namesIn(FILES, plan) };
}

/** Writes a comparison's result files into a folder, whole or not at all. Gives their names. */
export async function saveComparison(
  folder: string,
  comparison: Comparison,
  options: SaveOptions = {},
): Promise<string[]> {
  const cellOf = textCells({ ...options, rawIds: comparison.sweeps[0].sweep.scenario.rawIds });
  const names = await saveFiles(folder, comparisonFiles(comparison), FILES, { ...comparison, cellOf }, options);
  discardSaved(folder, workOf(comparison), options);
  const extras = Object.keys(options.extraFiles ?? {});
  return [...names.filter((name) => !extras.includes(name)), ...extras];
}

/** The first columns of a table: the scenario, and whatever any scenario sweeps. */
function leadingColumns({ sweeps, cellOf }: Saved): {
  header: string[];
  cells(name: string, settings: SweepSettings): Cell[];
} {
  const columns = new Map(
    sweeps.flatMap(({ sweep }) => Object.keys(sweep.axes).map((key, at) => [key, columnsOf(sweep)[at]])),
  );
  const keys = [...columns.keys()] as (keyof SweepSettings)[];
  return {
    header: ['scenario', ...columns.values()],
    cells: (name, settings) => [cellOf(name), ...cellsOf(Object.fromEntries(keys.map((key) => [key, settings[key]])))],
  };
}

function listingOf(comparison: Saved): Listing {
  const { header, cells } = leadingColumns(comparison);
  const sweeps = comparison.sweeps.map(({ name, sweep }) => ({
    sweep,
    cells: (settings: SweepSettings) => cells(name, settings),
  }));
  return { header, sweeps, cellOf: comparison.cellOf };
}

function formatRuns(comparison: Saved): Iterable<string> {
  const { sweeps } = comparison;
  const { header, cells } = leadingColumns(comparison);
  const wanes = sweeps.some(({ sweep }) => canReturn(sweep.scenario));
  const hasCosts = comparison.differences.some(({ measures }) => COSTS.some((name) => measures?.[name].mean));
  const usual = defaultMeasures({ wanes: true });
  const asked = sweeps[0].sweep.measures.filter((name) => !usual.includes(name));
  const measures = orderMeasures([...defaultMeasures({ wanes }), ...(hasCosts ? COSTS : []), ...asked]);
  function* allRows(): Generator<Cell[]> {
    for (const { name, sweep } of sweeps) {
      const rowOf = runRows({ ...sweep, measures }, (settings) => cells(name, settings));
      for (let run = 0; run < sweep.runCount; run++) yield rowOf(run);
    }
  }
  const rows = allRows();
  const runCount = sweeps.reduce((count, { sweep }) => count + sweep.runCount, 0);
  return formatCsv([...header, 'replicate', ...measures], runCount, () => rows.next().value);
}

function canReturn({ disease }: Scenario): boolean {
  const nexts = Object.values(disease?.stages ?? {}).flatMap((stage) =>
    typeof stage?.then === 'object' ? Object.keys(stage.then) : stage?.then,
  );
  return nexts.includes('susceptible') || [disease?.immunity ?? []].flat().some((immunity) => immunity !== Infinity);
}

function formatDifferences(comparison: Saved): Iterable<string> {
  const { header, cells } = leadingColumns(comparison);
  const rows = comparison.differences.flatMap(({ scenario, settings, measures = {} }) =>
    Object.entries(measures).map(([name, { mean, change }]) => [
      ...cells(scenario, settings),
      name,
      mean,
      change.value,
      ...change.interval,
    ]),
  );
  return formatRows([...header, 'measure', 'mean', 'change', 'changeLow', 'changeHigh'], rows);
}

function formatSummary(comparison: Saved): Iterable<string> {
  const { replicates, differences } = comparison;
  const { header, cells } = leadingColumns(comparison);
  const estimates = ['averted', 'peakChange'] as const;
  const estimateNames = estimates.flatMap((name) => [name, `${name}Low`, `${name}High`]);
  const spreadNames = differences[0].avertedSpread ? ['avertedP5', 'avertedP95'] : [];
  const names = [...header, 'replicates', 'infected', 'peak', ...estimateNames, ...spreadNames];
  return formatCsv(names, differences.length, (row) => {
    const { scenario, settings, infected, peak, avertedSpread: spread, ...own } = differences[row];
    const estimateCells = estimates.flatMap((name) => [own[name].value, ...own[name].interval]);
    return [
      ...cells(scenario, settings),
      replicates,
      infected,
      peak,
      ...estimateCells,
      ...(spread ? [spread.p5, spread.p95] : []),
    ];
  });
}

function formatSpared({ people, cellOf }: Saved): Iterable<string> | undefined {
  const rows = people?.flatMap(({ scenario, ...lists }) =>
    Object.entries(lists).flatMap(([outcome, ids]) => ids.map((id) => [cellOf(scenario), cellOf(id), outcome])),
  );
  return rows && formatCsv(['scenario', 'node', 'outcome'], rows.length, (row) => rows[row]);
}

function formatAllChosen(comparison: Saved, options: SaveOptions): Iterable<string> | undefined {
  const { sweeps } = comparison;
  const { header, cells } = leadingColumns(comparison);
  const lists = sweeps.flatMap(({ name, sweep }) =>
    (sweep.chosen ?? []).map((own, point) => [cells(name, settingsAt(sweep, point)), own] as const),
  );
  return formatChosen(header, lists, { ...options, rawIds: sweeps[0].sweep.scenario.rawIds });
}
