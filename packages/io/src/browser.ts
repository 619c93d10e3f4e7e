export type { Inspection } from './contacts/inspect.ts';
export { memoryFiles } from './contacts/memory-files.ts';
export { builtIn } from './networks/registries.ts';
export { formatCurve } from './results/curve-csv.ts';
export { formatInfections } from './results/infections-csv.ts';
export { formatJson } from './results/json.ts';
export { formatStages } from './results/stages-csv.ts';
export { yamlText as scenarioText } from './scenario/scenario-text.ts';
export { formatCsv, formatRecords, formatRows } from './table/csv.ts';
