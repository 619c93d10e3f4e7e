// Finds the longest recovery time with which the peak stays under 5% in nineteen populations of twenty.
import { summariseSweep, sweepScenario } from '@infection-percolation/experiment';

const sweep = await sweepScenario({ disease: { infectivity: 1, recovery: '2:6:0.25' }, sweep: { replicates: 40 } });
const { settings, totalFraction } = summariseSweep(sweep).findLast(({ peakFraction }) => peakFraction.p95 < 0.05);
console.log(
  `Recovery within ${settings.recovery} is enough. Even so, ${(100 * totalFraction.median).toFixed(0)}% are infected in the end.`,
);
