import { weighInfperc } from './processes.ts';
import { formatTime, takeTurns } from './timing.ts';
import { record } from './turns.ts';

const SIZES = [1e5, 1e6];
const PERIODS = { latency: { mean: 3, shape: 2 }, recovery: { mean: 5, shape: 2 } };
/** Each gives an R0 of about 2.5. */
const RATES = { mixed: 0.5, town: 0.095 };
const INDEX_CASES = 100;

/** How the time and the memory of a whole SEIR run grow with people who meet in places. */
export async function populations(): Promise<void> {
  const periods = Object.entries(PERIODS).map(
    ([name, { mean, shape }]) => `--${name}=gamma:mean=${mean},shape=${shape}`,
  );
  for (const [kind, rate] of Object.entries(RATES)) {
    const found = SIZES.map(() => ({ megabytes: 0, totalFraction: 0 }));
    const times = await takeTurns(
      3,
      SIZES.map((nodes, at) => () => {
        const flags = [
          `--generate=${kind}:nodes=${nodes}`,
          `--rate=${rate}`,
          `--index-cases=random:count=${INDEX_CASES}`,
        ];
        const { milliseconds, megabytes, stdout } = weighInfperc('run', ...flags, ...periods, '--json');
        found[at] = {
          megabytes: Math.max(megabytes, found[at].megabytes),
          totalFraction: JSON.parse(stdout).totalFraction,
        };
        return milliseconds;
      }),
    );
    for (const [at, { megabytes, totalFraction }] of found.entries()) {
      const name = `${kind} of ${SIZES[at].toLocaleString('en')}`;
      record(name, times[at]);
      record(`memory, ${name}`, megabytes, 'MB');
      console.log(
        `${name}, ${Math.round(100 * totalFraction)}% infected: ${formatTime(times[at])} and ${megabytes} MB, ${(times[at] / times[0]).toFixed(1)} times as long as the first`,
      );
    }
  }
}
