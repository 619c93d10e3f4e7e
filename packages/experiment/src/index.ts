export {
  type CompareOptions,
  type Comparison,
  compareScenarios,
} from './compare/compare-scenarios.ts';
export { type ComparedCurve, comparedCurves } from './compare/compared-curves.ts';
export type { Change, Difference } from './compare/differences.ts';
export { comparisonFiles, saveComparison } from './compare/save-comparison.ts';
export type { RunOptions } from './environment.ts';
export type { ParallelOptions, ServeOptions } from './executors/options.ts';
export { type ObservedCounts, observedCounts } from './fit/data.ts';
export type { Fit, FitSummary, FittedRow, Interval } from './fit/fit.ts';
export { fitScenario } from './fit/fit-scenario.ts';
export { fitFileNames, saveFit } from './fit/save-fit.ts';
export { checkExportFits } from './run/export-memory.ts';
export { runCurves } from './run/run-curves.ts';
export { runScenario, scenarioRunner } from './run/run-scenario.ts';
export { runFileNames, saveRun } from './run/save-run.ts';
export type { SaveOptions } from './save-files.ts';
export { saveSweep, sweepFileNames } from './sweep/save-sweep.ts';
export type { Sweep, SweepGroup, SweepOptions } from './sweep/sweep.ts';
export { type ShardOptions, sweepScenario, sweepShard } from './sweep/sweep-scenario.ts';
export { type SweepPoint, type SweepSettings, settingsAt, summariseSweep } from './sweep/sweep-summary.ts';
export type { Curves } from './tables/curves.ts';
export { saveThreshold, thresholdFileNames } from './threshold/save-threshold.ts';
export { type Threshold, type ThresholdSummary, thresholdScenario } from './threshold/threshold-scenario.ts';
export { serveQueue } from './worker/serve-queue.ts';
