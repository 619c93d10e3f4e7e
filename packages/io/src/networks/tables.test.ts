import { scratch } from '@infection-percolation/config/scratch';
import { describe, expect, it } from 'vitest';
import { inspectNetwork, readGroups, readPeople } from '../node/readers.ts';
import { workbook } from './testing/archives.ts';
import { read } from './testing/read.ts';

/** Rows are written with a slash between them. */
const text = (rows) => (typeof rows === 'string' ? `${rows.replaceAll(' / ', '\n')}\n` : rows);
const pairsOf = async (rows, options) => (await read(text(rows), options)).rows.map((row) => row.join('-')).join(' ');
const timesOf = async (rows, options) => {
  const { kind, starts, ends, step } = (await read(text(rows), options)).times;
  const shown = (time) =>
    kind === 'date' && Number.isFinite(time) ? new Date(1000 * time).toJSON().slice(5, 16) : time;
  return Array.from(ends, (end, row) =>
    starts || step ? `${shown(starts?.[row] ?? end - step)}..${shown(end)}` : shown(end),
  ).join(' ');
};

describe('the people', () => {
  it.each([
    'onset,terminus,tail,head / 0,9,1,2 / 5,9,2,3',
    'start,stop,.tail,.head / 0,9,1,2 / 5,9,2,3',
    'at,sus,inf,transProb / 2,2,1,0.4 / 3,3,2,0.4',
    'start,caller,callee,duration / 0,1,2,60 / 9,2,3,-1',
    'call_id,calling_number,called_number / 7,1,2 / 8,2,3',
    '{"encoding":"text","n":2} / targetPID,targetActivity,sourcePID,sourceActivity,duration / 2,1:2,1,1:2,900 / 3,1:2,2,1:2,60',
    'case_id,age,infector,source / 2,30,1,funeral / 3,41,2,other',
    'id,case_id,contact_id / 1,1,2 / 2,2,3',
    'age1,age2,participant1,participant2 / 30,31,1,2 / 31,32,2,3',
    'site,bat_a,bat_b / 1,1,2 / 2,2,3',
    'X,left,right / 1,1,2 / 2,2,3',
    'Unnamed: 0,left,right / 0,1,2 / 1,2,3',
    'weight,left,right / 2,1,2 / 1,2,3',
    'note1,left,right / x,1,2 / y,2,3',
    'from,to,who,whom / 09:00,10:00,1,2 / 11:00,12:00,2,3',
    'start,end / 1,2 / 2,3',
    ':START_ID,:END_ID,:TYPE / 1,2,KNOWS / 2,3,KNOWS',
    '2025-05-01,1,2 / 2025-05-01,2,3',
    'Week 3 / person1,person2 / 1,2 / 2,3',
    'Contacts in May, / 1,2 / 2,3',
    '```csv / source,target / 1,2 / 2,3 / ```',
    'id,partner1,partner2 / 1,1,2 / 2,2,3',
    'A survey / id,friend1,friend2 / 1,2, / 2,3,',
    'Who,,How / source,target,weight / 1,2,5 / 2,3,4',
    'source,target,weight / 1,2,5 / 2,3,4 / Total,,9',
    'id,age,friend1,friend2 / 1,30,2, / 2,31,3,NA / 3,32,,',
  ])('are found in %s', async (rows) => expect(await pairsOf(rows)).toBe('1-2 2-3'));

  it.each([
    ['source=c,target=a', '3-1'],
    ['source=3,target=1', '3-1'],
    ['c,a', '3-1'],
    ['target,source', '2-1'],
    ['x,source,target', '2-3'],
  ])('are picked by --columns %s', async (columns, pairs) => {
    expect(await pairsOf('a,b,c / 1,2,3', { columns: columns.split(',') })).toBe(pairs);
  });

  it('are picked by names that the header has elsewhere, but swapped by names that it has there', async () => {
    expect(await pairsOf('id,from,to / 9,1,2', { columns: ['from', 'to'] })).toBe('1-2');
    expect(await pairsOf('source,target / 1,2', { columns: ['target', 'source'] })).toBe('2-1');
  });

  it.each(['', 'NA', 'N/A', '.', '.a', '#N/A', 'NULL', 'nan', 'None', 'unknown', '?', '-', '-1', '-99'])(
    'do not include %j',
    async (cell) => {
      const { ids, rows, notices } = await read(text(`source,target / 1,2 / 3,${cell} / ${cell},4`));
      expect([ids.join(), rows]).toEqual(['1,2,3,4', [['1', '2']]]);
      expect(notices).toContain('2 cells');
    },
  );

  it('include what is only like a placeholder', async () => {
    expect(await pairsOf('source,target / Na,Nan / -1,0 / -3,-2')).toBe('Na-Nan -1-0 -3--2');
    expect(await pairsOf('source,target / 1,NA / 2,0 / 2,1', { missing: ['none', '0'] })).toBe('1-NA 2-1');
  });

  it.each([
    ['Bob', 'BOB'],
    ['Zoë', 'Zoe\u0308'],
    ['Ann Lee', '"Ann  Lee "'],
    ['7', '007'],
  ])(
    'get a notice in a literal reading if they are %s and %s, as do groups, layers and attributes',
    async (one, other) => {
      const notices = [];
      const onNotice = (notice) => notices.push(notice);
      const at = scratch({
        groups: text(`group,node / ${one},a / ${other},b`),
        people: text(`id,class / a,${one} / b,${other}`),
      });
      onNotice(
        (await read(text(`source,target,layer / ${one},x,${one} / ${other},x,${other}`), { literal: true })).notices,
      );
      await readGroups(at('groups'), { onNotice, literal: true });
      await readPeople(at('people'), { onNotice });
      expect(notices.join()).toMatch(/(?=.*two people).*two layers.*two groups.*two values of "class"/s);
    },
  );
});

it.each([
  ['start_date,end_date / 2025-05-10,2025-05-12', '05-10T00:00..05-13T00:00'],
  ['first_contact,last_contact / 10may2025,10may2025', '05-10T00:00..05-11T00:00'],
  ['date_last_contact / 2025-05-10', '05-10T00:00..05-11T00:00'],
  ['Date of contact / "Sat, 10 May 2025"', '05-10T00:00..05-11T00:00'],
  ['date / 20250131 / 20250201', '01-31T00:00..02-01T00:00 02-01T00:00..02-02T00:00'],
  ['dob,met / 1990-01-01,14 Mar 2024 09:00 / 1991-01-01,14 Mar 2024 10:00', '03-14T09:00 03-14T10:00'],
  ['from,to / 2025-05-10 09:00,2025-05-10 10:00', '05-10T09:00..05-10T10:00'],
  ['date,time_in,time_out / 2025-05-10,22:00,06:00', '05-10T22:00..05-11T06:00'],
  ['start_date,start_time,end_date,end_time / 2025-05-10,22:00,2025-05-12,06:00', '05-10T22:00..05-12T06:00'],
  ['start,duration_min / 2025-05-10 09:00,30', '05-10T09:00..05-10T09:30'],
  ['start,duration / 2025-05-10 09:00,01:10:00', '05-10T09:00..05-10T10:10'],
  ['start,end / 2025-05-10,9999-12-31', '05-10T00:00..Infinity'],
  ['start,end / 22:00,06:00', '79200..108000'],
  ['day,time / 1,00:01', '86460'],
  ['tStart,tEnd / 3,5 / 4,NA / 5,. / 6,-1', '3..5 4..Infinity 5..Infinity 6..Infinity'],
  ['day / 3 / 1', '3 1'],
  ['first_day,last_day / 3,3', '3..4'],
  ['first_seen,last_seen / 3,5', '3..5'],
  ['created_at / 1700000000 / 1700000020', '1700000000 1700000020'],
  ['date,start,end / 2025-05-10,0930,1415', '05-10T09:30..05-10T14:15'],
  ['time / -99 / -100', '-99 -100'],
  ['date,start,end / 45359,09:00,10:00', '03-08T09:00..03-08T10:00'],
  ['step,time / 1,20 / 2,40', '20 40'],
  ['time / 20250131 / 20250151', '20250131 20250151'],
  ['timeset / "<[1.0, 2.0]; [4.0, Infinity]>" / ', '1..2 4..Infinity -Infinity..Infinity'],
  ['timeset / "<[1.0, 2.0, 4.0]>"', '1 2 4'],
])('reads the times of %s', async (columns, times) => {
  const rows = columns.split(' / ').map((row, at) => `${at === 0 ? 'source,target' : 'a,b'},${row}`);
  expect(await timesOf(rows.join(' / '))).toBe(times);
});

it.each([
  ['duration / 00:05:00 / 1:10:00 / 0', [300, 4200, 0]],
  ['duration / 5 min / 0 days 01:10:00', [300, 4200]],
  ['weight / "1,234.5" / 1 000 / 7%', [1234.5, 1000, 0.07]],
])('reads the values of %s', async (column, values) => {
  const rows = column.split(' / ').map((row, at) => `${at === 0 ? 'source,target' : 'a,b'},${row}`);
  expect([...(await read(text(rows.join(' / ')), { column: column.split(' ')[0] })).values]).toEqual(values);
});

it('follows no time where all rows have one day', async () => {
  expect((await read(text('source,target,day / a,b,3 / b,c,3'))).times).toBeUndefined();
});

it.each([
  ['case_id,contact_id', 'no contacts'],
  ['who,a,b,c,note / a,0,1,0,x / b,1,0,1,y / c,0,1,0,z', 'adjacency matrix, but "y" is not a number'],
  ['source,target,duration / a,b,5 min / b,c,7', 'plain numbers beside'],
])('refuses %s', (rows, message) =>
  expect(read(text(rows), { column: /duration/.exec(rows)?.[0] })).rejects.toThrow(message),
);

it("says that times may be a spreadsheet's dates", async () => {
  const rows = text('source,target,date / a,b,45790 / b,c,45791');
  expect((await read(rows)).notices).toContain('--time-unit d');
  expect((await read(rows, { timeUnit: 'd' })).notices).toBe('');
});

describe('a workbook', () => {
  it.each([
    ['0', 45_352],
    ['1', 43_890],
    ['true', 43_890],
  ])('means what its cells show, with date1904=%s', async (date1904, days) => {
    const rows = [
      ['source', 'target', 'date', 'start', 'end', 'duration'],
      ['a', 'b', { days }, { days: 0.375 }, { days: 10 / 24 }, { days: 1.5 }],
    ];
    const book = workbook({ rows }, 1, { date1904 });
    expect(await timesOf(book)).toBe('03-01T09:00..03-01T10:00');
    expect(await pairsOf(book, { column: 'duration' })).toBe(`a-b-${36 * 3600}`);
  });

  it('repeats a merged cell', async () => {
    const rows = [
      ['source', 'target'],
      ['a', 'b'],
      [null, 'c'],
      [null, 'd'],
    ];
    expect(await pairsOf(workbook({ rows }, 1, { merged: ['A2:A3'] }))).toBe('a-b a-c');
  });

  it('gives its contacts, and not the line list before them', async () => {
    const book = workbook({
      cases: [
        ['case_id', 'infector'],
        [2, 1],
      ],
      more: [
        ['from', 'to'],
        [3, 4],
      ],
    });
    expect(await pairsOf(book)).toBe('3-4');
  });
});

describe('another kind of table', () => {
  it.each([
    ['a pp b c / b pp c / d', { name: 'a.sif' }, 'a-b a-c b-c'],
    ['a: b, c / b: c', { format: 'adjacency-list' }, 'a-b a-c b-c'],
    ['id,contacts / a,b;c / b,c', {}, 'a-b a-c b-c'],
    [',a,b,Total / a,0,1,1 / b,1,0,1 / Total,1,1,2', {}, 'a-b'],
    ['Count,Column Labels / Row Labels,b,c,Grand Total / a,1,1,2 / b,,1,1 / Grand Total,1,2,3', {}, 'b-c a-b a-c'],
    ['who,ANN,BOB / Ann,0,1 / Bob,1,0', {}, 'Ann-Bob'],
    ['patient,nurse,minutes / p1,n1,5 / p2,n1,6', {}, 'p1-n1 p2-n1'],
    ['male,female / m1,f1 / m2,f2', {}, 'm1-f1 m2-f2'],
    ['1,2,3 / 2,3,1 / 3,1,2', {}, '1-2 2-3 3-1'],
    ['1,2,3 / 2,3,1 / 3,4,5 / 4,5,2 / 5,6,2', {}, '1-2 2-3 3-4 4-5 5-6'],
  ])('is read: %s', async (rows, options, pairs) => expect(await pairsOf(rows, options)).toBe(pairs));

  it('gives groups, if it lists people by them', async () => {
    const { groups, ids } = await read(text('person,age,household,school / a,7,1,1 / b,40,1,NA / c,8,2,1'));
    expect(groups.map(({ id, members }) => `${id}: ${members.map((node) => ids[node])}`)).toEqual([
      'household 1: a,b',
      'school 1: a,c',
      'household 2: c',
    ]);
  });

  it.each(['case_id,age / 1,34 / 2,61', 'Id,Label / a,Ann / b,Bob', 'who,e1,e2,e3 / ann,1,0,1 / bob,0,1,1'])(
    'is named, if it is one of people: %s',
    (rows) => expect(read(text(rows))).rejects.toThrow('--nodes'),
  );
});

describe('a table of people', () => {
  const people = async (rows, options) => {
    const { ids, attributes } = await readPeople(scratch({ people: text(rows) })('people'), {
      isKnown: (id) => /^[0-2]$/.test(id),
      ...options,
    });
    return { ids: ids.join(), ...Object.fromEntries(attributes) };
  };

  it.each([
    ['name,badge / kim,2 / lou,0', {}],
    ['id,age,tag / 71,1,2 / 72,0,0', {}],
    ['row,id / 0,2 / 1,0', {}],
    ['kim,2 / lou,0', {}],
    ['id,tag / 1,2 / 2,0', { columns: ['id=tag'] }],
    ['id,class / 2,A / NA,B / 0,A / 2,A / Total,3', {}],
  ])('is joined on the ids of the contacts: %s', async (rows, options) =>
    expect((await people(rows, options)).ids).toBe('2,0'),
  );

  it('has no value where a cell is a placeholder', async () => {
    expect(
      await people('id,recovery,age,vote,status / 0,n/a,-99,-1,unknown / 1,3,.,1,N/A / 2,-,8,1,well'),
    ).toMatchObject({
      recovery: ['', '3', ''],
      age: ['', '', '8'],
      vote: ['-1', '1', '1'],
      status: ['unknown', '', 'well'],
    });
  });
});

it('inspect finds the median among closed contacts', async () => {
  const file = scratch({ a: text('source,target,barrier / a,b,0.5 / b,c,inf / c,d,inf') })('a');
  expect((await inspectNetwork({ file })).inspection.weights.median).toBe(Infinity);
});
