export { type Camera, panned, WHOLE_MAP, zoomed } from './live/camera.ts';
export { playedOn } from './live/clock.ts';
export { PRESETS, type Preset } from './live/presets.ts';
export { thresholdOf } from './live/threshold.ts';
export { barChart } from './words/bar-chart.ts';
export { type CommandSources, quoteForShell, runCommandFor } from './words/command-line.ts';
export { placeOf } from './words/faults.ts';
export {
  isRepeatable,
  itemsOf,
  NO_INTERVENTIONS,
  populationFor,
  settingsOf,
  textsOf,
  withFlags,
} from './words/flags.ts';
export { inspectionReport } from './words/inspection-report.ts';
export { formatMeasure, inDays } from './words/measures.ts';
export { runReport } from './words/run-report.ts';
export { caption, describeDisease, populationRows } from './words/scenario-report.ts';
export { alignColumns, counted, formatCount, formatNumber, formatShare, printable } from './words/text.ts';
export { formatMoment, formatSetting, pointName, spellDuration, UNITS } from './words/times.ts';
