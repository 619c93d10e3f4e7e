export { type Run, type RunOptions, type RunSummary, runScenario } from './run/run-scenario.ts';
export { saveRun } from './run/save-run.ts';
export type { SaveOptions } from './save-options.ts';
