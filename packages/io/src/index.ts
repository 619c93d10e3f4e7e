export type { Inspection } from './contacts/inspect.ts';
export { FILE_KINDS, type FileKind } from './contacts/kind-of-file.ts';
export type { GroupsTable } from './networks/groups-table.ts';
export type { NetworkFile, ReadNetworkOptions } from './networks/network-file.ts';
export { builtIn, withModules } from './networks/registries.ts';
export { meaningOf } from './networks/weight-columns.ts';
export { checkExport, exportFiles } from './node/export.ts';
export { explainFileError } from './node/file-errors.ts';
export { loadModules } from './node/load-modules.ts';
export {
  inputFiles,
  inspectNetwork,
  kindOfFile,
  readGroups,
  readNetwork,
  readObservations,
  readPeople,
} from './node/readers.ts';
export {
  checkResultFolder,
  type FileContent,
  type PlannedResult,
  type ResultFiles,
  type WriteOptions,
  writeFiles,
  writeResult,
} from './node/result-folder.ts';
export type { ResultOrigin } from './node/result-record.ts';
export { formatScenario, pathsIn, type ReadScenarioOptions, readDisease, readScenario } from './node/scenario-paths.ts';
export type { ObservationOptions, Observations } from './observations/observations.ts';
export { formatCurve } from './results/curve-csv.ts';
export { aliasOf, type IdOptions, idCells, textCells } from './results/ids.ts';
export { formatInfections } from './results/infections-csv.ts';
export { formatJson } from './results/json.ts';
export { formatStages } from './results/stages-csv.ts';
export { type Cell, formatCsv, formatRecords, formatRows } from './table/csv.ts';
export { version } from './version.ts';
