export type { Delimiter } from './edge-list/cells.ts';
export { type EdgeList, type EdgeListOptions, readEdgeList } from './edge-list/read-edge-list.ts';
export { type Cell, formatCsv, formatRecords } from './results/csv.ts';
export { type IdOptions, idCells } from './results/ids.ts';
export { formatInfections } from './results/infections-csv.ts';
export {
  checkResultFolder,
  type FileContent,
  type ResultFiles,
  type WriteOptions,
  writeFiles,
  writeResult,
} from './results/result-folder.ts';
export { type Axes, type SweepableSetting, withSettings } from './scenario/axes.ts';
export { checkScenario, checkSweep } from './scenario/check-scenario.ts';
export { parseLattice } from './scenario/lattice-text.ts';
export {
  builtIn,
  type CheckedScenario,
  MEASURES,
  type MeasureName,
  type NetworkSettings,
  overrideScenario,
  type Registries,
  type Scenario,
  type Swept,
} from './scenario/scenario.ts';
export { readScenario } from './scenario/scenario-file.ts';
export { scenarioJsonSchema } from './scenario/schema.ts';
export type { Listener } from './text/text-file.ts';
