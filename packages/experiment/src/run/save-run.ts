import { curve } from '@infection-percolation/analysis';
import { formatCsv, formatInfections, writeResult } from '@infection-percolation/io';
import { type SaveOptions, THIS_PACKAGE } from '../save-options.ts';
import type { Run } from './run-scenario.ts';

/** Writes a run's result files into a folder, whole or not at all. Gives their names. */
export function saveRun(
  folder: string,
  { scenario, outbreak, summary }: Run,
  options: SaveOptions = {},
): Promise<string[]> {
  const counts = curve(outbreak);
  const columns = Object.values(counts);
  const files = {
    'summary.json': [`${JSON.stringify(summary, null, 2)}\n`],
    'infections.csv': formatInfections(outbreak, options),
    'curve.csv': formatCsv(Object.keys(counts), counts.time.length, (row) => columns.map((column) => column[row])),
  };
  return writeResult(folder, { scenario, files, madeWith: options.madeWith ?? THIS_PACKAGE }, options);
}
