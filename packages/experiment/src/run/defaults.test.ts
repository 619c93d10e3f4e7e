import { scratch } from '@infection-percolation/config/scratch';
import { describe, expect, it } from 'vitest';
import { compareScenarios, runScenario, sweepScenario } from '../index.ts';

async function run(scenario) {
  const notices = [];
  const result = await runScenario(scenario, { onNotice: (notice) => notices.push(notice) });
  return { ...result, notices: notices.join('\n') };
}

const RANDOM = { generate: 'random:nodes=400' };
const STAGES = { ill: { lasts: 4, infectiousness: 1, then: 'well' }, well: {} };
const indexRule = 'random:20';

describe('transmission', () => {
  it.each([
    ['places', { network: { generate: 'mixed:nodes=300' } }],
    ['a town', { network: { generate: 'town:nodes=300' } }],
    ['stages', { network: RANDOM, disease: { stages: STAGES } }],
    ['waning immunity', { network: RANDOM, disease: { immunity: 10 }, until: 100 }],
  ])('is stochastic with %s, at an R0 of 2', async (_, scenario) => {
    const usual = await run({ ...scenario, indexRule });
    const written = await run({ ...scenario, indexRule, disease: { ...scenario.disease, dose: 'exponential', r0: 2 } });
    expect(usual.summary).toEqual(written.summary);
    expect([usual.notices, written.notices]).toEqual([expect.stringContaining('R0 of 2'), '']);
  });

  it('gives well-mixed people the final size that z = 1 − exp(−2z) has', async () => {
    const { summary } = await run({ network: { generate: 'mixed:nodes=20000' }, disease: { r0: 2 }, indexRule });
    // Three standard deviations of the size among so many.
    expect(Math.abs(summary.totalFraction - 0.7968)).toBeLessThan(0.015);
  });

  it('reinfects where immunity wanes, and infects at school', async () => {
    const { summary } = await run({ network: RANDOM, disease: { r0: 2, immunity: 10 }, until: 200, indexRule });
    expect(summary.infections).toBeGreaterThan(2 * summary.infected);
    const town = {
      network: { generate: 'town:nodes=2000' },
      disease: { r0: 2.5, recovery: '5d', latency: '2d' },
      indexRule,
    };
    const open = (await run(town)).summary.infected;
    expect((await run({ ...town, interventions: ['transmission:0,layer=school'] })).summary.infected).toBeLessThan(
      open,
    );
  });

  it.each([
    [{ disease: { dose: 1 } }],
    [{ disease: { infectivity: 0.9 } }],
    [{ disease: { law: 'linear' } }],
    [{ barriers: 'uniform' }],
  ])("keeps the paper's dose with %j", async ({ disease, ...rest }) => {
    const { summary } = await run({ network: RANDOM, disease: { stages: STAGES, ...disease }, ...rest });
    expect([summary.infectivity, summary.rate]).toEqual([0.9, undefined]);
  });

  it("keeps the paper's dose where the file has barriers, and asks for a rate on a log", async () => {
    const at = scratch({
      'own.csv': 'source,target,barrier\na,b,0.2\n',
      'log.csv': 'source,target,start,end\na,b,0,9\n',
    });
    const disease = { stages: STAGES };
    expect((await run({ network: { file: at('own.csv') }, disease })).summary.rate).toBeUndefined();
    await expect(run({ network: { file: at('log.csv') }, disease })).rejects.toThrow('as in --rate 0.5.');
  });

  it('refuses places in which a fixed dose is never completed, unless it is written', async () => {
    const among = (nodes, more) =>
      run({ network: { generate: `mixed:nodes=${nodes}` }, barriers: 0, disease: { recovery: 10.5, ...more } });
    // Each of n − 1 others gathers 10.5 / (n − 1) of a dose.
    expect((await among(11)).summary.infected).toBe(11);
    await expect(among(12)).rejects.toThrow('nobody can be infected in the places of "mixed"');
    expect((await among(12, { dose: 1 })).summary.infected).toBe(1);
    expect((await among(12, { infectiousness: 2 })).summary.infected).toBe(12);
  });

  it('refuses an R0 that one barrier for all would overshoot', async () => {
    await expect(sweepScenario({ barriers: 0.3, disease: { r0: [1, 2] } })).rejects.toThrow('--dose exponential');
  });

  it('refuses places that nobody shares', async () => {
    const nodes = scratch({ 'people.csv': 'id,house\na,1\nb,2\n' })('people.csv');
    await expect(run({ network: { nodes, places: 'home=house' }, disease: { rate: 1 } })).rejects.toThrow(
      'no two people share',
    );
  });
});

it.each(['time', 'vaccinated', 'away', 'edgeTheory'])(
  'refuses a stage called %s, which would repeat a column',
  async (name) => {
    await expect(run({ disease: { rate: 1, stages: { [name]: { infectiousness: 1 } } } })).rejects.toThrow(
      'a name that results use',
    );
  },
);

describe('units', () => {
  const file = scratch.bind(undefined, {
    'log.csv':
      'source,target,time\na,b,2024-03-04 09:00\na,b,2024-03-04 09:10\nb,c,2024-03-05 09:00\nb,c,2024-03-05 09:10\n',
  });
  const onLog = (disease, { network, ...rest } = {}) => ({
    network: { file: file()('log.csv'), ...network },
    disease,
    indexCases: ['a'],
    ...rest,
  });

  it.each([
    [{ rate: 0.05, recovery: '1d' }, {}, 'rate 0.05/d'],
    [{ rate: 0.05, recovery: 5 }, {}, '--rate 0.05/d, --recovery 5d'],
    [{ rate: '1/d' }, {}, 'recovery 10d'],
    [{ transmissionTime: 15, recovery: 'inf' }, {}, '--transmission-time 15min'],
    [{ rate: '1/d', recovery: 'gamma:mean=5,shape=2' }, {}, 'recovery 5d'],
    [{ rate: '1/d', stages: STAGES }, {}, 'stages.ill.lasts 4d'],
    [
      { rate: '1/d', recovery: '1d' },
      { interventions: ['detect:infectious', 'quarantine:for=14'] },
      'quarantine.for 14d',
    ],
  ])('are needed on a log of dates: %j %j', async (disease, rest, advice) => {
    await expect(run(onLog(disease, rest))).rejects.toThrow(advice);
  });

  it('give one outbreak on a log of dates, whichever is the plain 1', async () => {
    const inSeconds = await run(
      onLog({ transmissionTime: '15min', recovery: '3d' }, { barriers: 0, network: { repeat: '2d' } }),
    );
    const inDays = await run(
      onLog({ transmissionTime: 1 / 96, recovery: 3 }, { barriers: 0, network: { timeUnit: 'd', repeat: 2 } }),
    );
    // c has met b for 15 minutes at 09:05, and recovers three days later.
    const end = Date.UTC(2024, 2, 8, 9, 5) / 1000;
    expect(inSeconds.summary.endTime).toBeCloseTo(end, 3);
    expect(inDays.summary.endTime * 86_400).toBeCloseTo(end, 3);
  });

  it('include minutes, months and years, and m is neither where a day is the unit', async () => {
    const { scenario } = await run({
      network: RANDOM,
      disease: { rate: '3/mo', recovery: '1440min', immunity: '6mo' },
      until: '2y',
    });
    expect(scenario).toMatchObject({
      disease: { rate: expect.closeTo(36 / 365, 12), recovery: 1, immunity: 182.5 },
      until: 730,
    });
    await expect(run({ disease: { recovery: '6m' } })).rejects.toThrow('Write 6min or 6mo');
    await expect(run({ network: { timeUnit: 'w' }, disease: { rate: '2/m' } })).rejects.toThrow('2/min or 2/mo');
    expect((await run({ network: { timeUnit: 'h' }, disease: { recovery: '6m' } })).scenario.disease.recovery).toBe(
      0.1,
    );
  });

  it.each([[{ recovery: '5d' }], [{ rate: '1/w', recovery: '36h' }]])('get no notice in %j', async (disease) => {
    expect((await run({ network: RANDOM, disease })).notices).toBe('');
  });

  it('let no sweep or comparison run a course that outlasts its log', async () => {
    const disease = { rate: '50/d', latency: '20h', recovery: '20h' };
    const options = { threads: 1 };
    await expect(sweepScenario(onLog(disease), options)).rejects.toThrow('--repeat 1d');
    const policies = { nothing: [], masks: ['transmission:0.5'] };
    await expect(compareScenarios([{ name: '', scenario: onLog(disease, { policies }) }], options)).rejects.toThrow(
      '--repeat',
    );
    for (const scenario of [
      onLog(disease, { network: { repeat: '1d' } }),
      onLog(disease, { until: 'inf' }),
      onLog({ ...disease, recovery: 'inf' }),
      onLog({ ...disease, recovery: '2h' }),
    ])
      expect((await sweepScenario(scenario, options)).runCount).toBe(1);
  });
});
