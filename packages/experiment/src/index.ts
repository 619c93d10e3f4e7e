export {
  type CompareOptions,
  type Comparison,
  compareScenarios,
  type Difference,
} from './compare/compare-scenarios.ts';
export { type ComparedCurve, comparedCurves } from './compare/compared-curves.ts';
export { saveComparison } from './compare/save-comparison.ts';
export { type Inspection, inspectNetwork } from './inspect.ts';
export { type ServeOptions, serveQueue } from './queue/serve-queue.ts';
export { type Run, type RunOptions, type RunSummary, runScenario, scenarioRunner } from './run/run-scenario.ts';
export { saveRun } from './run/save-run.ts';
export type { Theories } from './run/theories.ts';
export type { SaveOptions } from './save-files.ts';
export { saveSweep } from './sweep/save-sweep.ts';
export { type ShardOptions, type Sweep, type SweepOptions, sweepScenario, sweepShard } from './sweep/sweep-scenario.ts';
export { type SweepPoint, type SweepSettings, summariseSweep } from './sweep/sweep-summary.ts';
export { saveThreshold } from './threshold/save-threshold.ts';
export { type Threshold, type ThresholdSummary, thresholdScenario } from './threshold/threshold-scenario.ts';
export type { ParallelOptions } from './work/run-jobs.ts';
