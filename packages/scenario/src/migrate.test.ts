import { expect, it } from 'vitest';
import { migrateScenario } from './index.ts';

async function migrated(scenario, files) {
  const notices = [];
  return { ...(await migrateScenario(scenario, { files, onNotice: (notice) => notices.push(notice) })), notices };
}

it.each([
  [
    { network: { generate: 'town' }, disease: { r0: 2 } },
    { version: 2, disease: { dose: 1, law: 'linear' } },
  ],
  [{ disease: { recovery: 'normal:mean=5,sd=1' } }, { disease: { recovery: { kind: 'normal', max: 1 } } }],
  [{ disease: { recovery: [4, 8], recoverySpread: 'uniform' } }, { disease: { recovery: [2, 4] } }],
  [{ disease: { recovery: '1w' } }, { network: { timeUnit: 'd' }, disease: { recovery: 7 } }],
  [{ disease: { rate: '1..2' } }, { disease: { rate: '1..2' } }],
  [{ network: { nodes: 'people.csv' } }, { network: { literal: true } }],
  [{ sweep: {} }, { sweep: { major: 0.1 }, until: Infinity }],
  [
    {
      interventions: [
        'quarantine:for=7',
        'trace:for=7,except=work',
        { kind: 'close', for: 3 },
        'vaccinate:target=ring',
      ],
    },
    {
      interventions: [
        'quarantine:for=7,except=none',
        'trace:for=7,except=work,contacts=inf',
        { kind: 'close', for: 3, except: [] },
        'vaccinate:target=ring,contacts=inf',
      ],
      indexCases: ['0'],
    },
  ],
])('writes the old defaults into %j', async (stored, expected) => {
  expect(await migrated({ ...stored, indexCases: ['0'] })).toMatchObject({ ...expected, notices: [] });
});

it('counts a log of dates in seconds, and leaves the dose of a rate alone', async () => {
  const stored = { network: { file: 'log.csv', places: 'home=house' }, disease: { rate: 1 } };
  const [dated, plain] = await Promise.all(
    ['date', 'number'].map((kind) => migrated(stored, { readClock: async () => ({ start: 0, kind }) })),
  );
  expect([dated.network.timeUnit, plain.network.timeUnit, dated.disease.dose]).toEqual(['s', undefined, undefined]);
});

it.each([
  [{ interventions: ['barriers:startAt=0.1,where=x<3'] }, 'startAt'],
  [{ interventions: [{ kind: 'vaccinate' }, { kind: 'import' }], indexCases: ['0'] }, 'import'],
  [{ interventions: ['vaccinate'] }, 'index case'],
  [{ network: { groups: 'groups.csv' }, interventions: ['isolate'] }, 'groups'],
  [{ disease: { recoverySpread: 'exponential', immunity: 3 } }, 'drawn anew'],
  [{ disease: { recoverySpread: 'uniform', recovery: '2..9' } }, 'a mean of 1'],
  [{ result: { madeWith: 'infperc', files: ['spared.csv'] } }, "Student's t"],
])('tells of the correction that no setting undoes in %j', async (stored, words) => {
  expect((await migrated(stored)).notices).toEqual([expect.stringContaining(words)]);
});
