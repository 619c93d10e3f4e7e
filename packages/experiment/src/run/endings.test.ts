import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { runScenario } from '../index.ts';

const reasonOf = async (scenario) => (await runScenario(scenario)).summary.ending.reason;

// Each import infects one of four people for a moment, and nobody passes it on.
const alone = { network: { lattice: '2x2' }, disease: { rate: 1e-9, recovery: 1e-6, immunity: 1 }, until: 100 };

it.each([
  ['import:rate=1', 'until'],
  ['import:rate=1,until=50', 'faded'],
])('with waning and %s, does not end because everyone had been infected', async (intervention, reason) => {
  const { summary } = await runScenario({ ...alone, interventions: [intervention] });
  expect(summary).toMatchObject({ infected: 4, ending: { reason } });
});

it('ends with everyone where immunity lasts, although imports go on', async () => {
  const disease = { ...alone.disease, immunity: Infinity };
  expect(await reasonOf({ ...alone, disease, interventions: ['import:rate=1'] })).toBe('everyone');
});

// a infects b at once. c and d meet only each other, until the log ends at 100.
it.each([
  [{ recovery: 500 }, {}, 'log-ended'],
  [{ recovery: Infinity }, {}, 'log-ended'],
  [{ recovery: 500 }, { until: 200 }, 'log-ended'],
  [{ latency: 200, recovery: 5 }, {}, 'log-ended'],
  [{ recovery: 500 }, { until: 50 }, 'until'],
  [{ recovery: 20 }, {}, 'faded'],
  [{ recovery: 500 }, { repeat: 100 }, 'faded'],
])('on a log, with %j and %j, ends as %s', async (disease, { until, repeat }, reason) => {
  const file = scratch({ log: 'source,target,start,end\na,b,0,10\nc,d,0,100\n' })('log');
  const scenario = { network: { file, repeat }, disease: { rate: 100, ...disease }, indexCases: ['a'], until };
  expect(await reasonOf(scenario)).toBe(reason);
});
