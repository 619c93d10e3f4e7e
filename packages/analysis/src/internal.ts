// What only our other packages use. It may change in any release.

export * from './index.ts';
export { type Chain, disagreement, runChain, type Study } from './inference/cases/chain.ts';
export type { Sighting } from './inference/cases/history.ts';
export { HUB_LEVELS, intervalScore } from './inference/forecast-scores.ts';
export { DISPERSIONS, logChancesOf, reporterOf } from './inference/negative-binomial.ts';
export { type Followable, particleFilter } from './inference/particle-filter.ts';
export { effectiveCount, logistic, resampled, weightedIndex, weightsOf } from './inference/weights.ts';
export type { MeasureDefinition } from './measures/definitions.ts';
export {
  checkMeasures,
  defaultMeasures,
  type MeasureName,
  measureNamed,
  measuresFor,
  orderMeasures,
  splitLimit,
  type UsualMeasure,
  waveMeasures,
} from './measures/registry.ts';
export { type GroupMeasures, measureBy, measureGroup, outbreakOfGroup, partOf, splitBy } from './outbreak/breakdown.ts';
export { type Ending, ending, layerShares, transmittingShare } from './outbreak/contacts.ts';
export { type Grouping, groupingOf, orderGroups } from './outbreak/grouping.ts';
export { histogram } from './outbreak/histogram.ts';
export { allowsReinfection, inOrder } from './outbreak/history.ts';
export { MAJOR_SHARE, majorShare } from './outbreak/measures.ts';
export { findRate, infectivityFinder, r0Of } from './outbreak/r0.ts';
export { countSeries, evenTimes, seriesNames, stepsToCover } from './outbreak/series.ts';
export { measureStages, type StageMeasures } from './outbreak/stages.ts';
export { lastChange, STATES, type State, statesAt } from './outbreak/states.ts';
export {
  generationIntervals,
  generationStep,
  type ReproductionStep,
  reproductionOverTime,
  secondaryCases,
} from './outbreak/transmission-tree.ts';
export { evenShares, varianceShares } from './sensitivity.ts';
export {
  type Bands,
  bandsOf,
  chanceOf,
  changeInChance,
  countUpTo,
  type Estimate,
  fitLine,
  meanWithInterval,
  percentile,
  type Spread,
  spreadOf,
} from './statistics.ts';
export { type Structure, structureOf } from './structure.ts';
export { type EdgePrediction, edgeTheoryOf } from './theory/edge-based/edge-theory.ts';
export type { FrontPrediction } from './theory/front/front-theory.ts';
export { type ClusterThreshold, findClusterThreshold } from './threshold/cluster-peak.ts';
export { clusterCurves } from './threshold/cluster-sizes.ts';
export { fitScaling, type ScalingFit } from './threshold/finite-size-scaling.ts';
export { largestJumpBarrier, percolates, wrappingBarrier } from './threshold/one-network.ts';
export { phaseDiagram } from './threshold/phase-diagram.ts';
export { version } from './version.ts';
