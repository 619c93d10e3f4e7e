import { scratch } from '@infection-percolation/config/scratch';
import { describe, expect, it } from 'vitest';
import { runScenario } from '../index.ts';

const SPELLS =
  'source,target,start,end\na,b,2024-03-04 09:00,2024-03-04 10:00\nb,c,2024-03-05 09:00,2024-03-05 10:00\n';
const SOUND = { transmissionTime: '10m', recovery: '4d' };

async function noticesOf({ text = SPELLS, network, disease, ...rest }, tables = {}) {
  const at = scratch({ 'log.csv': text, ...tables });
  const notices = [];
  const files = Object.fromEntries(Object.keys(tables).map((name) => [name, at(name)]));
  await runScenario(
    { network: { file: at('log.csv'), ...files, ...network }, disease: { ...SOUND, ...disease }, ...rest },
    { onNotice: (notice) => notices.push(notice) },
  );
  return notices.join('\n');
}

it('says nothing of sound settings', async () => {
  const interventions = ['isolate:after=2h', 'barriers:every=7d,lasting=2d', 'season:period=365d'];
  const disease = { latency: '1d', recoverySpread: 'lognormal', latencySpread: 'exponential' };
  expect(await noticesOf({ network: { repeat: '1d' }, disease, interventions })).toBe('');
});

it.each([
  [{ text: 'source,target,start\na,b,2024-03-04\n', network: { columns: ['start=start'] } }, 'last for ever'],
  [{ text: `${SPELLS}a,c,2024-03-04 09:00,2024-03-04 09:00\n` }, '1 of its contacts end when they start'],
  [
    { text: 'source,target,time\na,b,2024-03-04 09:00:00.001\na,b,2024-03-05 09:00:00.002\na,b,2024-03-06\n' },
    'during the 0.001 s before',
  ],
  [{ text: 'source,target,time\na,b,20\na,b,40\n', network: { timeUnit: 's' } }, 'during the 20 s before'],
  [{ text: 'source,target,time\na,b,3\na,b,6\n', network: { timeUnit: '5min' } }, 'during the 3 × 5min before'],
  [
    { text: 'source,target,layer\na,b,Home\nb,c,home\n', network: { timeUnit: 'h', literal: true } },
    'are written differently',
  ],
  [
    { text: 'date,time,source,target\nMonday,20,a,b\nMonday,40,a,b\n', network: { timeUnit: 'h' } },
    '"date" is not used',
  ],
])('warns of %j', async (settings, notice) => {
  expect(await noticesOf(settings)).toContain(notice);
});

it.each([
  [{ network: { repeat: '1d' }, disease: { recovery: 4 } }, 'recovery 4.'],
  [{ disease: { transmissionTime: 1 } }, 'transmission takes 1 '],
  [{ disease: { latency: 2 } }, 'latency is 2.'],
  [{ interventions: ['isolate:after=2'] }, 'isolate.after is 2.'],
  [{ interventions: ['barriers:every=7,lasting=2'] }, 'barriers.every is 7.'],
  [{ interventions: ['import:rate=2,until=1m'] }, '(import) brings 2 cases'],
  [{ interventions: ['season:period=365'] }, 'season.period is 365.'],
])('warns of %j on a log in seconds', async ({ network, ...settings }, notice) => {
  expect(await noticesOf({ ...settings, network: { ...network, timeUnit: 's' } })).toContain(notice);
});

it('names the columns of groups and people that play no part', async () => {
  const notices = await noticesOf(
    { interventions: ['vaccinate:target=ring'] },
    { groups: 'group,node,role\ng,a,1\ng,c,1\n', nodes: 'id,immunity\na,3\n' },
  );
  for (const words of ['"role" is not used', '"immunity" is only an attribute', 'pair contacts only'])
    expect(notices).toContain(words);
});

it('refuses times beside the members of groups', async () => {
  await expect(noticesOf({}, { groups: 'group,node,start\ng,a,1\ng,c,1\n' })).rejects.toThrow('a group always meets');
});

describe('a setting that does not do what it seems to', () => {
  const noticesFor = async (scenario) => {
    const notices = [];
    const run = await runScenario(
      { network: { lattice: '12x12' }, ...scenario },
      { onNotice: (notice) => notices.push(notice) },
    );
    return { ...run, notices: notices.join('\n') };
  };

  it('says that a partial isolation misses groups', async () => {
    expect(await noticesOf({ interventions: ['isolate:add=0.5'] }, { groups: 'group,node\ng,a\ng,c\n' })).toContain(
      'pair contacts only',
    );
  });

  it('refuses people without a network', async () => {
    const nodes = scratch({ 'people.csv': 'id,age\n1,30\n' })('people.csv');
    await expect(noticesFor({ network: { nodes } })).rejects.toThrow('have no contacts');
  });

  it('keeps the result where nobody has a recovery of their own', async () => {
    const nodes = scratch({ 'people.csv': 'id,recovery\n1,n/a\n2,N/A\n' })('people.csv');
    const { summary, notices } = await noticesFor({ network: { lattice: '12x12', nodes } });
    expect(summary).toEqual((await noticesFor({})).summary);
    expect(notices).toContain("take the disease's 10");
  });
});
