import { writeFileSync } from 'node:fs';
import { scratch } from '@infection-percolation/config/scratch';
import { runScenario } from '@infection-percolation/scenario';
import { expect, it } from 'vitest';
import { memoryFiles } from '../contacts/memory-files.ts';
import { inputFiles } from '../node/readers.ts';
import { pathsIn, readScenario } from '../node/scenario-paths.ts';

const disease = { rate: 0.1, recovery: 3 };

async function rowsOf(text, given: unknown = 'sizes.csv') {
  const generate = { kind: 'town', nodes: 50, households: given };
  const { scenario } = await runScenario(
    { network: { generate }, disease },
    { files: memoryFiles(new Map([['sizes.csv', new TextEncoder().encode(text)]])) },
  );
  return scenario.network.generate.households.rows.flat();
}

it.each([
  ['size,households\n1,7452\n2,552\n', 7452, 552],
  ['1,7452\n2,552\n', 7452, 552],
  ['taille;ménages\n1;0,75\n2;0,25\n', 0.75, 0.25],
  ['size,share\n1,75%\n2,25 %\n', 0.75, 0.25],
  ['size,n\n1,"7,452"\n2,552\n', 7452, 552],
  ['size;n\n1;1.007.452\n2;9 552\n', 1007452, 9552],
  ['size,n\n1,"7,452.5"\n2,552\n', 7452.5, 552],
  ['size,n\n1E+00,3E+01\n2.0,70\n', 30, 70],
  ['size,n\n1,7.452\n2,0.552\n', 7.452, 0.552],
  ['"","households","size"\n"1",30,1\n"2",70,2\n', 30, 70],
  [
    'Table 4\n\nyear,Household size,People,Households\n2020,All households,170,100\n2020,1,30,30\n2020,2,140,70\nSource: a census\n',
    30,
    70,
  ],
])('reads the counts of %j', async (text, one, two) => expect(await rowsOf(text)).toEqual([1, one, 2, two]));

it('takes the column that is named, and asks for one where it is in doubt', async () => {
  const text = 'size,1990,2020\n1,20,30\n2,80,70\n';
  expect(await rowsOf(text, { table: 'sizes.csv', column: 2020 })).toEqual([1, 30, 2, 70]);
  await expect(rowsOf(text)).rejects.toThrow('has numbers in "1990", "2020"');
});

it.each([
  ['size,n\n1,5\n2,\n', 'sizes.csv:3: expected a count'],
  ['size,n\n1,5\n2,-1\n', 'sizes.csv:3: expected a count'],
  ['size,n\n1,7,452\n2,552\n', 'sizes.csv:2: there are too many cells'],
  ['size,n\n1,5\n1,6\n', 'sizes.csv:3: the size "1" already has a row, on line 2. Keep one.'],
  ['size\n1\n2\n', 'has no column of counts or shares'],
])('refuses %j', (text, message) => expect(rowsOf(text)).rejects.toThrow(message));

it("finds a town's table beside its scenario, and needs it no more afterwards", async () => {
  const at = scratch();
  writeFileSync(at('ages.csv'), 'age,people\n30,1\n');
  writeFileSync(
    at('s.yaml'),
    'network: { generate: "town:nodes=40,ages=ages.csv" }\ndisease: { rate: 1, recovery: 3d }\n',
  );
  const given = await readScenario(at('s.yaml'));
  expect(pathsIn(given)).toEqual([at('ages.csv')]);
  const { scenario, outbreak, summary } = await runScenario(given, { files: inputFiles });
  expect(new Set(outbreak.network.attribute('age'))).toEqual(new Set([30]));
  expect(
    (await runScenario(JSON.parse(JSON.stringify(scenario, (_, value) => (value === Infinity ? 'inf' : value)))))
      .summary,
  ).toEqual(summary);
});
