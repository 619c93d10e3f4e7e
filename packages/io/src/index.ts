export type { Delimiter } from './edge-list/cells.ts';
export { type EdgeList, type EdgeListOptions, readEdgeList } from './edge-list/read-edge-list.ts';
export { type Cell, formatCsv } from './results/csv.ts';
export type { IdOptions } from './results/ids.ts';
export { formatInfections } from './results/infections-csv.ts';
export { type ResultFiles, type WriteOptions, writeResult } from './results/result-folder.ts';
export { checkScenario } from './scenario/check-scenario.ts';
export { parseLattice } from './scenario/lattice-text.ts';
export {
  builtIn,
  type CheckedScenario,
  type NetworkSettings,
  overrideScenario,
  type Registries,
  type Scenario,
} from './scenario/scenario.ts';
export { readScenario } from './scenario/scenario-file.ts';
export { scenarioJsonSchema } from './scenario/schema.ts';
export type { Listener } from './text/text-file.ts';
