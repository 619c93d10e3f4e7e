import { readFileSync } from 'node:fs';
import { scratch } from '@infection-percolation/config/scratch';
import { describe, expect, it } from 'vitest';
import { runScenario, saveRun, sweepScenario } from '../index.ts';

const TOWN = { network: { generate: 'town:nodes=400' }, disease: { r0: 3, recovery: '5d' }, indexRule: 'random:5' };
const run = (more) => runScenario({ ...TOWN, ...more });

it.each([
  [{ interventions: ['vaccinate:share=70%'] }, { interventions: ['vaccinate:share=0.7'] }],
  [{ interventions: [{ kind: 'transmission', factor: '1.1 %' }] }, { interventions: ['transmission:0.011'] }],
  [{ interventions: ['vaccinate:where=age=5-17'] }, { interventions: ['vaccinate:where=age>=5&age<=17'] }],
  [{ interventions: [{ kind: 'vaccinate', where: { age: '30+' } }] }, { interventions: ['vaccinate:where=age>=30'] }],
  [{ interventions: ['vaccinate:where=age!=under 18|65+'] }, { interventions: ['vaccinate:where=age>=18&age<65'] }],
  [{ indexRule: undefined, indexCases: 'random:10' }, { indexRule: 'random:10' }],
  [
    {
      disease: {
        stages: { ill: { lasts: 5, infectiousness: '50%', then: { dead: '10%', well: 'rest' } }, dead: {}, well: {} },
      },
    },
    {
      disease: {
        stages: { ill: { lasts: 5, infectiousness: 0.5, then: { dead: 0.1, well: 'rest' } }, dead: {}, well: {} },
      },
    },
  ],
])('takes %j', async (typed, plain) => {
  expect((await run(typed)).summary).toEqual((await run(plain)).summary);
});

it('sweeps percentages', async () => {
  const { axes } = await sweepScenario({ ...TOWN, interventions: ['vaccinate:share=10%:30%:10%,90%'] }, { threads: 1 });
  expect(Object.values(axes)).toEqual([[0.1, 0.2, 0.3, 0.9]]);
});

it.each([
  [{ indexRule: undefined, indexCases: 10 }, 'write random:10. For the id, write [10]'],
  [{ indexRule: 10 }, 'write random:10'],
  [{ interventions: ['vaccinate:share=70'] }, 'write 70%'],
  [{ interventions: [{ vaccinate: { share: 0.7 } }] }, 'Write { kind: vaccinate, share: 0.7 }'],
  [{ interventions: [{ type: 'vaccinate', share: 0.7 }] }, 'Write { kind: vaccinate, share: 0.7 }'],
  [{ interventions: [{ vaccinate: 'share=0.7' }] }, 'Write "vaccinate:share=0.7"'],
  [{ network: { generate: 'town:nodes=10,000' } }, 'write 10,000 as 10000'],
  [{ disease: { recovery: '50%' } }, 'recovery must be'],
  [{ until: '2020-06-01' }, '--start'],
  [{ interventions: ['transmission:0.2,from=23 March 2020'] }, '--start'],
  [{ start: '2020-03-01', until: '2020-02-01' }, 'lies before the start'],
  [{ start: '01/03/2020' }, 'its day or its month first'],
  [{ start: '2020-02-30' }, 'is not a date'],
])('refuses %j', async (typed, advice) => {
  await expect(run(typed)).rejects.toThrow(advice);
});

describe('a calendar', () => {
  const dated = {
    start: '2020-02-20',
    until: '2020-03-20',
    interventions: ['transmission:0.2,from=2020-03-01'],
    every: 1,
  };

  it('counts dates from its start, over a leap day, and gives them back', async () => {
    const [own, plain] = [await run(dated), await run({ until: 29, interventions: ['transmission:0.2,from=10'] })];
    const day = (time) => new Date(Date.UTC(2020, 1, 20 + Math.floor(time))).toISOString().slice(0, 10);
    const { peakTime, endTime } = plain.summary;
    expect(own.summary).toEqual({
      ...plain.summary,
      startDate: '2020-02-20',
      peakDate: day(peakTime),
      endDate: day(endTime),
    });
    expect((await runScenario(own.scenario)).summary).toEqual(own.summary);

    const at = scratch();
    await saveRun(at(), own);
    expect(readFileSync(at('interventions.csv'), 'utf8')).toContain('transmission,10,,2020-03-01 00:00:00,');
    for (const name of ['curve', 'curves', 'infections', 'rt'])
      expect(readFileSync(at(`${name}.csv`), 'utf8')).toMatch(/^.*,date\n.*,2020-02-20 00:00:00\n/);
  });

  it('takes another unit, and a range of dates', async () => {
    const { axes } = await sweepScenario(
      {
        ...TOWN,
        network: { ...TOWN.network, timeUnit: 'h' },
        start: '1 March 2020',
        interventions: ['transmission:0.2,from=2020-03-02:2020-03-16:1w'],
      },
      { threads: 1 },
    );
    expect(Object.values(axes)).toEqual([[24, 192, 360]]);
  });

  it('dates a log of numbers, and leaves a log of dates its own', async () => {
    const at = scratch({
      'days.csv': 'source,target,start,end\na,b,3,9\n',
      'dates.csv': 'source,target,time\na,b,2024-03-04\n',
    });
    const onLog = (name) =>
      runScenario({
        network: { file: at(name), timeUnit: 'd' },
        barriers: 0,
        disease: { recovery: 2 },
        start: '2020-03-01',
      });
    expect((await onLog('days.csv')).summary.peakDate).toBe('2020-03-05');
    await expect(onLog('dates.csv')).rejects.toThrow('dates of its own');
  });
});
