import { readdirSync, readFileSync } from 'node:fs';
import { scratch } from '@infection-percolation/config/scratch';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { infperc } from '../testing/in-process.ts';

const open = 'network: { lattice: 20x20 }\ndisease: { latency: 0.5 }\n';
const files = {
  'open.yaml': open,
  'copy.yaml': open,
  'shut.yaml': `${open}interventions: [{ kind: vaccinate, share: 0.3 }]\n`,
};

it('reports paired differences, which are exactly 0 for a copy', async () => {
  const home = scratch(files);
  const { differences } = JSON.parse(
    (await infperc(home(), 'compare open.yaml copy.yaml shut.yaml --replicates 10 --json --out out')).stdout,
  );
  const none = { value: 0, interval: [0, 0] };
  expect(differences[1]).toMatchObject({ scenario: 'copy', averted: none, peakChange: none });
  const runs = parse(readFileSync(home('out/runs.csv')), { columns: true });
  expect(Object.keys(runs[0]).join()).toBe('scenario,replicate,totalFraction,peakFraction,peakTime,endTime');
  const gaps = runs.slice(0, 10).map((run, at) => 400 * (run.totalFraction - runs[20 + at].totalFraction));
  const mean = gaps.reduce((sum, gap) => sum + gap) / 10;
  const margin = 2.262 * Math.sqrt(gaps.reduce((sum, gap) => sum + (gap - mean) ** 2, 0) / 90);
  expect(differences[2].averted).toEqual({
    value: expect.closeTo(mean, 9),
    interval: [mean - margin, mean + margin].map((end) => expect.closeTo(end, 0)),
  });
  expect(readdirSync(home('out'))).toContain('curves.png');
});

it('lists who was spared in a single replicate', async () => {
  const base = 'network: { file: a.csv }\nindexCases: [a]\n';
  const home = scratch({
    'a.csv': 'source,target,barrier\na,b,0\nb,c,0\na,d,0\n',
    'x.yaml': base,
    'y.yaml': `${base}interventions: [{ kind: vaccinate, nodes: [b] }]`,
  });
  expect((await infperc(home(), 'compare x.yaml y.yaml')).stdout).toContain('Spared by y: b, c\n');
});

it.each([
  ['interventions:\n  - { kind: barriers, add: 1, from: 5, until: 2 }', /bad.yaml:2:5: .*from \(5\) is after until/],
  ['interventions: [{ kind: barriers, layer: school }]', /bad.yaml: interventions: .*no layer "school"/],
  ['disease: { immunity: 3 }', /bad.yaml: until: /],
])('names the place of %j', async (text, message) => {
  expect(await infperc(scratch({ ...files, 'bad.yaml': text })(), 'compare open.yaml bad.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

it('counts in its report the people whom the scenarios name', async () => {
  const home = scratch({
    'a.csv': 'source,target\np-ann,p-bob\np-bob,p-cat\np-cat,p-dan\n',
    'people.csv': 'id,name,ward\np-ann,Annabel,east\np-bob,Bobby,east\np-cat,Catrin,west\np-dan,Danilo,west\n',
    's.yaml': `
network: { file: a.csv, nodes: people.csv }
indexRule: all:where=NAME=Annabel
by: name
every: 1
policies:
  nothing: []
  listed: [{ kind: vaccinate, nodes: [p-bob, p-cat] }]
  named: [{ kind: vaccinate, where: { name: [Catrin, Danilo], ward: west } }]`,
  });
  expect((await infperc(home(), 'compare s.yaml --replicates 1 --out out')).status).toBe(0);
  const page = readFileSync(home('out/report.html'), 'utf8');
  expect(page).not.toMatch(/p-(ann|bob|cat|dan)|Annabel|Bobby|Catrin|Danilo/);
  for (const words of ['among: 2 people.', '2 people picked by name and ward=west']) expect(page).toContain(words);
});
