import { InputError } from '@infection-percolation/settings';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitterFor } from '../../../table/cells.ts';
import { formatCsv } from '../../../table/csv.ts';
import { read, readText } from '../../testing/read.ts';

describe('the same contacts', () => {
  const clean = 'source,target,barrier\nZoë,bob,0.5\nbob,€7,0.25\n';
  it.each([
    ['clean', clean],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with bare CR and no last line end', clean.trim().replaceAll('\n', '\r')],
    ['with tabs', clean.replaceAll(',', '\t')],
    ['with runs of spaces', clean.replaceAll(',', '   ')],
    ['with pipes', clean.replaceAll(',', '|')],
    ['with semicolons and decimal commas', clean.replaceAll(',', ';').replaceAll('.', ',')],
    ['with spaces and decimal commas', clean.replaceAll(',', ' ').replaceAll('.', ',')],
    ["with Excel's hint", `sep=;\n${clean.replaceAll(',', ';')}`],
    ['with padded cells', clean.replaceAll(',', ' ,\t')],
    ['with every cell quoted', clean.replace(/[^,\n]+/g, '"$&"')],
    ['with comments and empty rows', `# a "note\n% another\n\n${clean.replace('\n', '\n,,\n# more, of it\n')}\n\n`],
    ['with the header in a comment', `# ${clean}`.replaceAll(',', ' ')],
    ['with a title', `Contacts in week 3\n\n${clean}`],
    ['with a title saved by a spreadsheet', `Contacts in week 3,,\n,,\n${clean}`],
    ['with other names and another order', 'Barrier,note,TO,From\n0.5,,bob,Zoë\n0.25,"two\nlines",€7,bob\n'],
    ["with pandas' row numbers", ',source,target,barrier\n0,Zoë,bob,0.5\n1,bob,€7,0.25\n'],
    ['with a byte-order mark', `\ufeff${clean}`],
    ['in UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['in Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
  ])('are read %s', async (_, content) => {
    expect((await read(content)).rows).toEqual([
      ['Zoë', 'bob', 0.5],
      ['bob', '€7', 0.25],
    ]);
  });
});

it.each([
  [
    'ids that only look alike',
    '007 7\n9007199254740993 9007199254740992\n',
    [
      ['007', '7'],
      ['9007199254740993', '9007199254740992'],
    ],
  ],
  [
    'ids that are special elsewhere',
    'Na,constructor\n__proto__,Na\n',
    [
      ['Na', 'constructor'],
      ['__proto__', 'Na'],
    ],
  ],
  [
    'a first contact of words',
    'a b\nb c\n',
    [
      ['a', 'b'],
      ['b', 'c'],
    ],
  ],
  [
    'people called i and j',
    'i j\nj k\n',
    [
      ['i', 'j'],
      ['j', 'k'],
    ],
  ],
  ['a header of i and j', 'i j\nann bob\n', [['ann', 'bob']]],
  [
    'people called from and to',
    'go to\nfrom to\n',
    [
      ['go', 'to'],
      ['from', 'to'],
    ],
  ],
  ['an unknown header above numbers', 'left,right\n1,2\n', [['1', '2']]],
  [
    'spaces in ids',
    'Mary Ann\tBob Lee\nBob Lee\tCy\n',
    [
      ['Mary Ann', 'Bob Lee'],
      ['Bob Lee', 'Cy'],
    ],
  ],
  [
    'commas in the ids of a tab-separated file',
    'Lee, Bob\tAnn\nAnn\tWu, Cy\n',
    [
      ['Lee, Bob', 'Ann'],
      ['Ann', 'Wu, Cy'],
    ],
  ],
  ['quoted ids between spaces', '"Lee, Bob" "a ""b"""\n', [['Lee, Bob', 'a "b"']]],
  [
    'a stray space among tabs',
    '1\t2\n2 3\n3\t4\n',
    [
      ['1', '2'],
      ['2', '3'],
      ['3', '4'],
    ],
  ],
  [
    "NetworkX's attributes",
    "1 2 {'a': 1, 'b': 2}\n2 3 {}\n",
    [
      ['1', '2'],
      ['2', '3'],
    ],
  ],
  [
    'a comment after a contact',
    '1 2 # old friends\n2 3\n',
    [
      ['1', '2'],
      ['2', '3'],
    ],
  ],
  [
    'people numbered like a header',
    'v1,v2\nv3,v4\n',
    [
      ['v1', 'v2'],
      ['v3', 'v4'],
    ],
  ],
  ['the leading pair of names', 'node1,node2,from,to\nann,bob,9,12\n', [['ann', 'bob']]],
  ["R's row names", '"from" "to"\n"1" "ann" "bob"\n', [['ann', 'bob']]],
  [
    "pandas' numbered columns",
    ',0,1\n0,ann,bob\n1,bob,cy\n',
    [
      ['ann', 'bob'],
      ['bob', 'cy'],
    ],
  ],
  [
    'a header that is repeated',
    'source,target\na,b\nsource,target\nb,c\n',
    [
      ['a', 'b'],
      ['b', 'c'],
    ],
  ],
  [
    'spaces and tabs between numbers',
    '1 2\t0.5\n2 3\t0.7\n',
    [
      ['1', '2'],
      ['2', '3'],
    ],
  ],
  [
    'a missing value in the first row',
    'ann,bob,NA\ncy,di,2\n',
    [
      ['ann', 'bob'],
      ['cy', 'di'],
    ],
  ],
  ['an escaped formula', "'=1+1,'tis\n", [['=1+1', "'tis"]]],
])('reads %s', async (_, content, rows) => {
  expect((await read(content)).rows).toEqual(rows);
});

it('takes names for the columns, or a column by its number', async () => {
  expect((await read('20 a b x\n40 b c\n', { columns: ['time', 'source', 'target'] })).rows).toEqual([
    ['a', 'b'],
    ['b', 'c'],
  ]);
  expect((await read('a b 4\n', { column: '3' })).rows).toEqual([['a', 'b', 4]]);
});

it('skips a header of other names when the columns are named', async () => {
  expect((await read('time,a,b\n100,1,2\n', { columns: ['time', 'source', 'target'] })).rows).toEqual([['1', '2']]);
});

it('takes back a guessed header whose names turn up as people, however late', async () => {
  expect((await read(`i j\n${'1 2\n'.repeat(300)}j 2\n`)).rows).toHaveLength(302);
});

it('obeys `header` and `delimiter`', async () => {
  expect((await read('from to\na b\n', { header: false })).rows).toHaveLength(2);
  expect((await read('who whom\na b\n', { header: true })).rows).toHaveLength(1);
  expect((await read('a,b c\n', { delimiter: 'space' })).rows).toEqual([['a,b', 'c']]);
});

it.each([
  [
    'source,target,Weight\na,b,3\n',
    'column "Weight" is not used. To make barriers of it, add --barriers strength:Weight',
  ],
  ['source,target,barier\na,b,1\n', 'column "barier" is not used'],
  ['q1,q2\nann,bob\n', 'add --header'],
  ["1 2 {'weight': 4}\n", 'write_weighted_edgelist'],
  ['1,02\n2,3\n', '"02" and "2" are written differently'],
  ['0,1\n10,11\n11,12\n', 'add --header'],
  ['1 2 3\n', 'only the first two of 3 columns'],
  ['who,whom\nann,bob\nbob,cy\n', 'add --header'],
  ['left,right\n1,2\n', '--no-header'],
  ['a,b\n#tag,b\n', 'line 2, "#tag,b", was read as a comment'],
])('says what it assumed of %j', async (content, notice) => {
  expect((await read(content)).notices).toContain(notice);
});

it.each([
  ['', {}, 'is empty'],
  ['# nothing\n', {}, 'only comments'],
  ['source,target\n', {}, 'no contacts'],
  ['a b\r\n\r\nc\r\n', {}, ':3: expected two ids, but found "c"'],
  ['a,b\nc\nd\ne\n', {}, ':2: expected two ids'],
  ['x\ty\nAnn Lee\tBob\nCy Wu\n', {}, ':3: expected two ids'],
  ['1 2\n1 2 3 4\n', {}, ':2: found 4 cells'],
  ['source,target,barrier\na,b,0,5\n', {}, ':2: found 4 cells'],
  ['source,target,barrier\na,b,-0.1\n', {}, ':2: column "barrier" holds -0.1, which is negative'],
  ['source,target,barrier\na,b,0x1\n', {}, ':2: column "barrier" holds "0x1", which is not a number'],
  ['source,target,barrier\na,b,\n', {}, 'column "barrier" is empty'],
  ['a b high\nb c 0.5\n', { columns: ['source', 'target', 'barrier'] }, ':1: column "barrier" holds "high"'],
  ['a\tb\t1,234\n', { column: '3' }, 'decimals or thousands'],
  ['a;b;1.234\nb;c;2,5\n', { column: '3' }, 'line 1 has a point'],
  ['source,target,weight\na,b,1\n', { column: 'wieght' }, 'Did you mean "weight"?'],
  ['source,target,barrier,barrier\na,b,1,2\n', {}, 'two columns are called'],
  ['source\ttarget\nAnn\tBob\nCy Wu\n', {}, ':3: expected two ids'],
  ['ann,bob,oops\ncy,di,0.2\n', { column: '3' }, ':1: column 3 holds "oops"'],
  ['source,target\na,0.5\n', { column: '2' }, 'cannot hold both ids and numbers'],
  ['a,b\n', { columns: ['x', 'y'] }, 'must include source and target'],
  ['a,b\n"c,d\ne,f\n', {}, ':2: a quotation mark'],
  ['<!DOCTYPE html>\n<html lang=en>', {}, 'web page'],
])('refuses %j', async (content, options, message) => {
  await expect(read(content, options)).rejects.toThrow(message);
});

const textOf = (characters, options) => fc.string({ unit: fc.constantFrom(...characters), ...options });

it('splits what it writes as csv-parse does', () => {
  const cells = fc.array(textOf('a ,;"#\t', { maxLength: 5 }), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(cells, (cells) => {
      const text = [...formatCsv(cells, 0, () => [])].join('');
      expect([splitterFor('comma')(text.slice(0, -1)), ...parse(text)]).toEqual([cells, cells]);
    }),
    { numRuns: 500 },
  );
});

it('ends in contacts or a clear error, whatever it is given', async () => {
  const property = fc.asyncProperty(textOf('ab1 ,;\t"#{}\r\n\n', { maxLength: 40 }), async (text) => {
    const outcome = await readText(text).catch((error) => error);
    expect(outcome instanceof InputError || outcome.sources.length > 0).toBe(true);
  });
  await fc.assert(property, { numRuns: 500 });
});
