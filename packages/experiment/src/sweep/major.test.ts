import { expect, it } from 'vitest';
import { compareScenarios, summariseSweep, sweepScenario } from '../index.ts';

const majorChance = async (scenario) => summariseSweep(await sweepScenario(scenario))[0].major.value;
const SMALL = { network: { generate: 'mixed:nodes=20' }, disease: { rate: 0.1, recovery: 'exponential:mean=5' } };

it('needs 10 cases besides the index cases, unless the share is given', async () => {
  const sweep = await sweepScenario({ ...SMALL, sweep: { replicates: 300 } });
  const shareWith = (infected) => sweep.runs.totalFraction.filter((share) => 20 * share > infected - 0.5).length / 300;
  expect(summariseSweep(sweep)[0].major.value).toBe(shareWith(11));
  expect(sweep.scenario.sweep).not.toHaveProperty('major');
  expect(await majorChance({ ...SMALL, sweep: { replicates: 300, major: 0.1 } })).toBe(shareWith(2));
});

it.each(['random:count=100', 'all:where=age>=50'])(
  'never calls the index cases of %s an outbreak',
  async (indexRule) => {
    const scenario = { network: { generate: 'town:nodes=600' }, disease: { rate: 1e-12, recovery: 1 }, indexRule };
    expect(await majorChance({ ...scenario, sweep: { replicates: 30 } })).toBe(0);
  },
);

it('counts by the index cases of each scenario in a comparison', async () => {
  const given = [1, 15].map((count) => ({
    name: `from ${count}`,
    scenario: { network: { lattice: '6x6' }, disease: { infectivity: 0 }, indexRule: `random:${count}` },
  }));
  const { differences } = await compareScenarios(given);
  expect(differences.map(({ measures }) => measures.majorChance.mean)).toEqual([0, 0]);
});
