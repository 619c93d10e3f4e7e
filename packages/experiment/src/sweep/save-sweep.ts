import type { Spread } from '@infection-percolation/analysis';
import { type Cell, formatCsv } from '@infection-percolation/io';
import { type SaveOptions, saveFiles } from '../save-files.ts';
import type { Sweep } from './sweep-scenario.ts';
import { type SweepSettings, settingsAt, summariseSweep } from './sweep-summary.ts';

const STATISTICS = { mean: 'Mean', median: 'Median', p5: 'P5', p95: 'P95' } as const;

/** Writes a sweep's result files into a folder, whole or not at all. Gives their names. */
export function saveSweep(folder: string, sweep: Sweep, options: SaveOptions = {}): Promise<string[]> {
  const { replicates, measures, runs } = sweep;
  const flags = columnsOf(sweep);
  const runCount = runs.totalFraction.length;
  const points = summariseSweep(sweep);
  const statistics = Object.keys(STATISTICS) as (keyof Spread)[];
  const spreadNames = measures.flatMap((name) => statistics.map((statistic) => name + STATISTICS[statistic]));
  const files = {
    'runs.csv': formatCsv([...flags, 'replicate', ...measures], runCount, (run) => {
      if (run % 0x4000 === 0) options.onProgress?.('Writing the runs', run / runCount);
      return [
        ...cellsOf(settingsAt(sweep, Math.floor(run / replicates))),
        run % replicates,
        ...measures.map((name) => runs[name]?.[run]),
      ];
    }),
    'summary.csv': formatCsv(
      [...flags, 'replicates', ...spreadNames, 'majorChance', 'majorLow', 'majorHigh'],
      points.length,
      (row) => {
        const { settings, major, ...spreads } = points[row];
        const cells = measures.flatMap((name) => statistics.map((statistic) => spreads[name]?.[statistic]));
        return [...cellsOf(settings), replicates, ...cells, major.value, ...major.interval];
      },
    ),
  };
  return saveFiles(folder, sweep.scenario, files, options);
}

/** The swept settings, named as their flags. */
export function columnsOf({ axes }: Sweep): string[] {
  return Object.keys(axes).map((key) =>
    key.includes('.') ? key : key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  );
}

export function cellsOf(settings: SweepSettings): Cell[] {
  return Object.values(settings).map((value) => (value === Infinity ? 'inf' : value));
}
