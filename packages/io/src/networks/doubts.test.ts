import { scratch } from '@infection-percolation/config/scratch';
import { describe, expect, it } from 'vitest';
import { inspectNetwork, readPeople } from '../node/readers.ts';
import { read } from './testing/read.ts';

/** Rows are written with a slash between them. */
const text = (rows) => `${rows.replaceAll(' / ', '\n')}\n`;
const pairsOf = async (rows, options) => (await read(text(rows), options)).rows.map((row) => row.join('-')).join(' ');

/** The options of each flag that a message suggests. */
function adviceIn(message) {
  const flags = /--(columns|missing|format|barriers|static|literal)\b(?: (?!to\b)([\w=:,-]*\w))?/g;
  return Array.from(message.matchAll(flags), ([, flag, value = '']) =>
    flag === 'barriers'
      ? { column: value.split(':')[1] }
      : { [flag]: /columns|missing/.test(flag) ? value.split(',') : value || true },
  );
}

async function expectAdviceToWork(rows, message, given) {
  expect(adviceIn(message), message).not.toEqual([]);
  for (const advice of adviceIn(message)) {
    const after = await read(text(rows), { ...given, ...advice });
    expect(after.nodeCount).toBeGreaterThan(0);
    expect(after.notices).not.toBe(message);
  }
}

const CHAIN = Array.from({ length: 600 }, (_, at) => `${at + 1},${at + 2}`).join(' / ');

it.each([
  ['source,target,t0,t1 / b,c,0,10 / a,b,100,110', '--columns start=t0,end=t1'],
  ['x,y,t0,t1 / b,c,0,10 / a,b,100,110', 'source=x,target=y,start=3,end=4', { columns: ['source=x', 'target=y'] }],
  ['node1,node2,from,to / b,c,0,10 / a,b,100,110', '--columns start=from,end=to'],
  ['from,to,who,whom / 0,10,b,c / 100,110,a,b', 'source=who,target=whom,start=from,end=to'],
  ['from,to,id1,id2 / 0,10,1,2 / 100,110,3,4', 'source=id1,target=id2,start=from,end=to'],
  ['source,target,survey year / a,b,2020 / b,c,2021', '--columns time=surveyyear'],
  [`source,target,wave / ${'a,b,1 / '.repeat(300)}b,c,2`, '--columns time=wave'],
  ['source,target,weekday / a,b,Mon / b,c,Tue', '--static'],
  ['source,target,date,time / a,b,2024-03-04,20 / a,b,2024-03-04,400 / b,c,2024-03-05,20', 'begin anew'],
  ['source,target,day,time / a,b,1,20 / a,b,1,400 / b,c,2,20 / b,c,2,60', 'begin anew with each "day"'],
  ['a,b,1082040961 / b,c,1082040999', '--columns time=3'],
  ['% sym / 1 2 1 1082040961 / 2 3 1 1082040999', '--columns time=4'],
  ['1 2 20 / 2 3 40 / 1 3 60', '--columns time=3'],
  ['2025-05-01,1,2 / 2025-05-02,2,3', '--columns time=1'],
  ['20 2 3 / 40 2 3 / 60 1 2', '--columns time,source,target'],
  ['140 1 2 1A 1B / 160 3 4 1A 1B', '--columns time,source,target'],
  ['1,2,39,17 / 1,2,215,9 / 1,39,215,4', '--columns time,source,target'],
  ['1082040999 1 2 / 1082040961 2 3', '--columns time,source,target'],
  ['source,target,time,duration / a,b,0,5 / b,c,7,5', '--columns start=time'],
  ['source,target,start / a,b,0 / b,c,7', 'for ever'],
  ['source,target,start,duration / a,b,09:00,5', '--columns minutes=duration'],
  ['source,target,start,end / a,b,1,1 / b,c,2,2', 'end when they start'],
  ['source,target,time / a,b,-99 / b,c,3 / c,d,4', '1 contact ("-99" on line 2) with no time'],
  ['source,target,weight / a,b,4 / b,c,#N/A', 'To give them 1', { column: 'weight' }],
  ['source,target,barrier / a,b,0.1 / b,c,NA / c,d,0.3 / d,e,0.8', 'To give them 0.3'],
  ['source,target / 1,999 / 2,999 / 1,2', '--missing 999'],
  ['source,target / ann,999 / bob,998 / ann,bob', '--missing 998,999'],
  ['source,target / 1,999 / 2,0 / 1,2', '--missing 0,999', { missing: ['0'] }],
  [`source,target / ${CHAIN} / 7,999`, '--missing 999'],
  ['infector,infectee / 0,1 / 1,2', '--missing 0'],
  ['% bip unweighted / 1 1 / 1 2 / 2 3', '--columns person,group'],
  ['# A two-mode network / a,x,2 / b,x,1', 'two kinds'],
  ['age,contact_age,reported,contacts / 0,0,40,0.4 / 0,5,50,0.5 / 5,0,45,0.4', 'contact matrix'],
  ['1.5,0.3,0.2 / 0.4,2.5,0.6 / 0.1,0.7,1.1', 'contact matrix'],
  ['from,to,rate / child,child,5 / child,adult,2 / adult,child,1 / adult,adult,3', 'contact matrix'],
  [',child,adult / child,5,2 / adult,1,3', 'contact matrix'],
  ['from,to / 0-4,5-17 / 5-17,18+', 'bands of age'],
  ['source,target / a,b;c / b,c', '--format adjacency-list'],
  ['source;target;weight / a;b;1.200 / b;c;7', 'may mark thousands', { column: 'weight' }],
  ['Zoë,ann / Zoe\u0308,ann', 'two people'],
  ['1,2 / ２,3', 'two people'],
  ['source,target,layer / a,b,work / b,c,WORK', 'two layers'],
  ['1,2 # friend', 'more than an id'],
])('refuses a file with two readings, with advice that works: %#', async (rows, words, given = {}) => {
  const { message = '' } = await read(text(rows), given).catch((error) => error);
  expect(message).toContain(words);
  await expectAdviceToWork(rows, message, given);
  expect((await read(text(rows), { ...given, literal: true })).notices).not.toBe('');
});

it.each([
  '1,501,502 / 2,502,503 / 3,501,504',
  'a pp b / b pp c / c pp d',
  '1 2 3 / 2 3 / 3 4',
  'case_id,age / 1,34 / 2,61',
  'home,member1,member2,member3 / h,a,b,c',
  'V1,V2,V3 / 1,501,502 / 2,502,503 / 3,501,504',
  'the site,how many,kind of it,z / x,1,p,0.5 / x,2,q,0.5',
  'person_id,household_id / 1,1 / 2,1',
  'person,room,start,end / a,r,1,2 / b,r,1,3',
  'source,target / a,NA / a,b',
  'source,target,Risk (%) / a,b,3',
  'source,target,Duration (min) / a,b,3',
  'source,target,date_reported / a,b,2020-01-01',
  'source,target,day / a,b,1 / b,c,2',
])('gives advice that works for %s', async (rows) => {
  const { notices, message = notices } = await read(text(rows)).catch((error) => error);
  await expectAdviceToWork(rows, message);
});

it.each([
  'source,target,year / 1,2,2001 / 2,3,2001',
  'source,target,birth_year,hours_per_week / 1,2,1990,3 / 2,3,1991,4',
  'from,to,sex1,sex2 / 1,2,f,m / 2,3,m,f',
  'from,to,from_name,to_name / 1,2,a,b / 2,3,b,c',
  'source,target,weight / 1,2,4 / 2,3,NA',
])('has no doubt of %s', async (rows) => expect(await pairsOf(rows)).toBe('1-2 2-3'));

it('takes 99 for a person among others of that size', async () => {
  expect(await pairsOf('12,99 / 47,80')).toBe('12-99 47-80');
});

it('reads people by their places from a list of two modes', async () => {
  const { groups, ids } = await read(text('% bip / 1 1 / 1 2 / 2 3 / 3 3'), { columns: ['person', 'group'] });
  expect(groups.map(({ members }) => members.map((node) => ids[node]).join())).toEqual(['1', '1', '2,3']);
});

it.each([
  ['# Directed graph (each unordered pair of nodes is saved once) / 1 2 / 2 3', true],
  ['# Directed graph (each unordered pair of nodes is saved once) / 1 2 / 2 3 / 3 2 / 2 1', false],
  ['# votes / % a directed ring / 1 2 / 2 3 / 3 1', true],
  ['# Undirected graph / 1 2', false],
  ['# directed: false / 1 2', false],
  ['source,target,directed / a,b,TRUE', true],
  ['source,target,is_directed / a,b,0', false],
  ['source,target,kind / a,b,directed', true],
])('obeys the direction of %s', async (rows, directed) => {
  const all = await Promise.all([{}, { directed: false }, { literal: true }].map((given) => read(text(rows), given)));
  expect(all.map((file) => file.directed)).toEqual([directed, false, false]);
});

it.each([
  'source,target,weight / 1,2,5 / 2,3,0 / 3,4,0.5',
  'source;target;count / 1;2;5 / 2;3;0,0 / 3;4;1',
  '*Vertices 4 / *Edges / 1 2 5 / 2 3 0 / 3 4',
])('makes no contact of a weight of 0 in %s', async (rows) => {
  expect([await pairsOf(rows), await pairsOf(rows, { literal: true })]).toEqual(['1-2 3-4', '1-2 2-3 3-4']);
});

it('keeps a 0 that is taken as a barrier, and a weight that Pajek leaves out', async () => {
  expect(await pairsOf('source,target,value / 1,2,0', { column: 'value', use: 'column' })).toBe('1-2-0');
  expect(await pairsOf('*Vertices 3 / *Edges / 1 2 5 / 2 3', { column: 'weight' })).toBe('1-2-5 2-3-1');
});

describe('one number in two spellings', () => {
  it.each(['3e3', '3E+03', '3000.0'])('is one person: %s', async (id) => {
    const rows = `source,target / 1,${id} / 3000,2`;
    expect([await pairsOf(rows), await pairsOf(rows, { literal: true })]).toEqual(['1-3000 3000-2', `1-${id} 3000-2`]);
  });

  it('is two people among hexadecimal ids', async () => {
    expect(await pairsOf('source,target / 3e3,3000 / 1f0,3000')).toBe('3e3-3000 1f0-3000');
  });

  it('joins a table of people', async () => {
    const at = scratch({ a: text('source,target / 1,1e+05'), b: text('id,age / 1,7 / 100000,9') });
    expect((await inspectNetwork({ file: at('a'), nodes: at('b') })).inspection.nodes).toBe(2);
  });
});

it.each(['index,name,ward / 0,1,east / 1,0,west', '0,1 / 1,0', 'id,index / 1,0 / 0,1'])(
  'refuses a table of people that two columns join differently: %s',
  async (rows) => {
    const people = (options) =>
      readPeople(scratch({ a: text(rows) })('a'), { isKnown: (id) => /^[01]$/.test(id), ...options });
    const { message = '' } = await people().catch((error) => error);
    const advice = Array.from(message.matchAll(/--node-columns (id=\w+)/g), ([, one]) => people({ columns: [one] }));
    expect(new Set((await Promise.all(advice)).map(({ ids }) => ids.join())).size).toBe(2);
    expect((await people({ literal: true })).ids).toHaveLength(2);
  },
);
