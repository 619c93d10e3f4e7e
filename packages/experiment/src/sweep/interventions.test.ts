import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { runScenario, saveRun, sweepScenario } from '../index.ts';

const sweepOf = (barriers, intervention) =>
  sweepScenario({ network: { lattice: '4x4' }, barriers, interventions: [intervention] }, { threads: 1 });

it('refuses an intervention only if it can act at no point', async () => {
  expect((await sweepOf([0, 0.1], 'infectivity:0.5')).runCount).toBe(2);
  expect((await sweepOf(0, 'infectivity:factor=0.5,0')).runCount).toBe(2);
  await expect(sweepOf(0, 'infectivity:factor=1,0.5')).rejects.toThrow('can never act');
  await expect(sweepOf(0, 'infectivity:factor=0.5,1')).rejects.toThrow('can never act');
});

it.each([
  ['source,target,barrier\na,b,0\nb,c,0\n', 'infectivity:0.2', 'all barriers are 0'],
  ['source,target,start,end\na,b,100,110\n', 'transmission:0.2,from=110', 'the log ends at 110'],
  ['source,target,start,end\na,b,100,110\n', 'vaccinate:until=99', 'the log starts at 100'],
])('refuses in %j the intervention %s', async (text, intervention, message) => {
  const file = scratch({ 'contacts.csv': text })('contacts.csv');
  await expect(runScenario({ network: { file }, interventions: [intervention] })).rejects.toThrow(message);
});

it('starts each point from someone whom its own vaccines leave, and from nobody if they leave none', async () => {
  const infected = async (share) => {
    const scenario = { network: { generate: 'mixed:4' }, disease: { rate: 1000, recovery: 1 } };
    const sweep = await sweepScenario(
      { ...scenario, interventions: [`vaccinate:share=${share}`], sweep: { replicates: 12 } },
      { threads: 1 },
    );
    return [...new Set(sweep.runs.totalFraction)];
  };
  expect(await infected('0,0.5,0.75,1')).toEqual([1, 0.5, 0.25, 0]);
});

it('measures and saves a run in which nobody is infected', async () => {
  const run = await runScenario({ network: { lattice: '4x4' }, interventions: ['vaccinate'] });
  expect(run.summary).toMatchObject({ indexCases: [], infected: 0, endTime: 0 });
  expect(await saveRun(scratch()('out'), run)).toContain('curve.csv');
});
