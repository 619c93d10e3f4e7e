import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { differences } from './numbers.ts';

const CSV = 'node,note,time\nann,"a, b",1.5\n';
const JSON_ = '{"ending":{"reason":"faded","at":2}}';

it.each([
  ['last digits, wording and new columns', 'time,node,note,more\n1.5000000000001,ann,c,1\n', '{"ending":{"at":2}}', 0],
  ['another number', CSV.replace('1.5', '1.50000001'), JSON_.replace('2', '3'), 2],
  ['a lost number', CSV.replace('1.5', ''), '{}', 2],
  ['another person', CSV.replace('ann', 'bo'), JSON_, 1],
  ['another row', `${CSV}bo,c,2\n`, JSON_, 3],
])('counts the differences in %s', (_, csv, json, count) => {
  const at = scratch({ 'old/a.csv': CSV, 'old/b.json': JSON_, 'new/a.csv': csv, 'new/b.json': json });
  expect(differences(at('old'), at('new'))).toHaveLength(count);
});
