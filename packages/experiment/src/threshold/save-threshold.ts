import { aliasOf, formatCsv, formatRecords, idCells } from '@infection-percolation/io';
import { formatJson, type SaveOptions, saveFiles } from '../save-files.ts';
import type { Threshold } from './threshold-scenario.ts';

/** Writes a threshold's result files into a folder, whole or not at all. Gives their names. */
export function saveThreshold(folder: string, threshold: Threshold, options: SaveOptions = {}): Promise<string[]> {
  const { scenario, summary, network, criticalInfectivities, scaling, clusters, infectivityAt } = threshold;
  const idOf = idCells(network, { ...options, rawIds: scenario.rawIds });
  const alias = aliasOf(network, scenario);
  const files: Record<string, Iterable<string>> = {
    'summary.json': formatJson(summary),
    'people.csv': formatCsv(['node', 'criticalInfectivity', ...alias.header], network.nodeCount, (node) => [
      idOf(node),
      criticalInfectivities[node],
      ...alias.cells(node),
    ]),
  };
  if (scaling) {
    const rows = scaling.sizes.map((row) => ({ ...row, infectivity: infectivityAt(row.mean) }));
    files['scaling.csv'] = formatRecords(['size', 'replicates', 'mean', 'sd', 'infectivity'], rows);
  }
  if (clusters) {
    const { levels, means } = clusters;
    files['clusters.csv'] = formatCsv(['infectivity', 'meanClusterSize'], levels.length, (row) => [
      infectivityAt(levels[row]),
      means[row],
    ]);
  }
  return saveFiles(folder, scenario, files, options);
}
