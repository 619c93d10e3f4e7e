import { gzipSync } from 'node:zlib';
import { InputError } from '@infection-percolation/settings';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workbook, zip } from '../testing/archives.ts';
import { read, readText } from '../testing/read.ts';
import { MATRIX_MARKET, SAMPLES } from '../testing/samples.ts';

const rowsOf = async (content, options) => (await read(content, options)).rows.map((row) => row.join(' '));

describe.each(Object.entries(SAMPLES))('%s', (kind, text) => {
  it.each([
    ['as it is', text],
    ['in gzip', gzipSync(text)],
    ['in a zip from a Mac', zip({ 'data/a': text, '__MACOSX/._a': 'x', 'README.txt': 'x' })],
    ['in UTF-16 with CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['with a byte-order mark and a blank line', `\ufeff\n${text}`],
  ])('is known by its content, %s', async (_, content) => {
    expect(await read(content, { column: 'weight', name: 'misnamed.gml' })).toMatchObject({
      format: { kind },
      ids: ['ann', 'bob', 'cy'],
      rows: [['ann', 'bob', 2]],
      directed: false,
    });
  });
});

it.each(Object.entries({ ...SAMPLES, 'matrix-market': MATRIX_MARKET }))(
  '%s ends in a network or a clear error, however it is mangled',
  async (format, text) => {
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(6),
      fc.constantFrom(
        '',
        '"',
        '[',
        ']',
        '<',
        '>',
        '{',
        '}',
        '\n',
        ' ',
        '*',
        '-1',
        '9',
        'null',
        '#',
        '&',
        ',',
        '__proto__',
      ),
    );
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const mangled = edits.reduce(
        (whole, [at, length, piece]) => whole.slice(0, at) + piece + whole.slice(at + length),
        text,
      );
      const outcome = await readText(mangled, { format }).catch((error) =>
        error instanceof InputError ? { nodeCount: 1 } : Promise.reject(error),
      );
      expect(outcome.nodeCount).toBeGreaterThan(0);
    });
    await fc.assert(property, { numRuns: 200 });
  },
);

describe('GraphML', () => {
  it('takes the defaults of keys, with no namespace', async () => {
    const file = await read(
      `<graphml><key id="c" for="node" attr.name="class"><default>1A</default></key><key id="w" for="edge" attr.name="barrier"><default>0.5</default></key>
      <graph edgedefault="directed"><data key="c">none</data><node id="007"/><node id="7"><data key="c">2B</data></node>
      <edge source="007" target="7"/><edge source="7" target="x" directed="false"><data key="w">0.1</data></edge></graph></graphml>`,
    );
    expect(file).toMatchObject({
      directed: true,
      attributes: { class: ['2B', '1A', ''] },
      rows: [
        ['007', '7', 0.5],
        ['7', 'x', 0.1],
        ['x', '7', 0.1],
      ],
    });
  });

  it('makes no person of a group node, even where an edge names it first', async () => {
    const labels = ['Ward', 'Folder 1'].map((text) => `<y:GroupNode><y:NodeLabel>${text}</y:NodeLabel></y:GroupNode>`);
    const file =
      await read(`<graphml><graph><edge source="a" target="g"/><node id="a"/><node id="e" yfiles.foldertype="folder"/>
      <node id="g"><data key="d">${labels.join('')}</data><graph><node id="b"/><node id="h"><graph><node id="c"/></graph></node></graph></node></graph></graphml>`);
    expect(file).toMatchObject({
      ids: ['a', 'b', 'c'],
      rows: [
        ['a', 'b'],
        ['a', 'c'],
      ],
      attributes: { group: ['', 'Ward', 'h'] },
      notices: expect.stringContaining('are not people'),
    });
  });

  it('names the direction of a hyperedge as unused', async () => {
    const ends = '<endpoint node="a" type="out"/><endpoint node="b" type="in"/>';
    expect((await read(`<graphml><graph><hyperedge>${ends}</hyperedge></graph></graphml>`)).notices).toContain(
      'direction',
    );
  });

  it("takes yEd's labels and places, and not its groups", async () => {
    const node = (id, label) =>
      `<node id="${id}"><data key="g"><y:ShapeNode><y:Geometry x="3" y="4"/><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`;
    const file =
      await read(`<graphml xmlns:y="y"><key id="g" for="node" yfiles.type="nodegraphics"/><graph>${node('n0', 'A &amp; B')}
      <node id="n1"><graph>${node('n1::n0', 'C')}</graph></node><edge source="n0" target="n1::n0"><data key="e"><y:PolyLineEdge/></data></edge></graph></graphml>`);
    expect(file).toMatchObject({ ids: ['n0', 'n1::n0'], attributes: { label: ['A & B', 'C'], x: ['3', '3'] } });
  });
});

it.each([
  [
    '1.1draft',
    '<attvalue id="0" value="3B"/>',
    '<edge source="a" target="b"><slices><slice start="1" end="2"/></slices></edge>',
  ],
  [
    '1.2draft',
    '<attvalue for="0" value="3B"/>',
    '<edge source="a" target="b"><spells><spell start="1" end="2"/></spells></edge>',
  ],
  ['1.3', '<attvalue for="0" value="3B"/>', '<edge source="a" target="b" intervals="&lt;[1, 2]&gt;"/>'],
])('GEXF %s has its attributes by id, and its times', async (version, value, edge) => {
  const file = await read(`<gexf xmlns="http://www.gexf.net/${version}"><graph defaultedgetype="directed">
    <attributes class="node"><attribute id="0" title="class"><default>1A</default></attribute></attributes><attributes class="edge"><attribute id="0" title="other"/></attributes>
    <nodes><node id="a"><attvalues>${value}</attvalues><viz:position x="1" y="2"/></node><node id="b"/></nodes><edges>${edge}</edges></graph></gexf>`);
  expect(file).toMatchObject({ directed: true, attributes: { class: ['3B', '1A'], y: ['2', ''] } });
  expect([...file.times.starts, ...file.times.ends]).toEqual([1, 2]);
});

it('GML has repeated edges, comments, entities, long texts and a late direction', async () => {
  const file = await read(`# made [ by hand
graph [ node [ id 1 label "Zo&#235; &amp; [co] # &eacute;" graphics [ x 1.5 y 2 ] ] # one
  node [ id 2 label "two
lines" ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] directed 1 ]`);
  expect(file).toMatchObject({
    directed: true,
    ids: ['Zoë & [co] # é', 'two\nlines'],
    attributes: { fileId: ['1', '2'], x: ['1.5', ''] },
  });
  expect(file.rows).toHaveLength(2);
});

it('Pajek has arcs and edges together, lists, matrices and labels with spaces', async () => {
  const people = '% note\n*Network x\n*Vertices 3\n1 "Lee, Ann" 0.1 0.2 0.5\n2 "Bob B"\n3 c\n';
  expect(
    await rowsOf(`${people}*Arcs\n1 2 3 c Red\n*Edgeslist\n3 1 2\n*Partition p\n*Vertices 3\n1\n1\n2`, {
      column: 'weight',
    }),
  ).toEqual(['Lee, Ann Bob B 3', 'c Lee, Ann 1', 'c Bob B 1', 'Lee, Ann c 1', 'Bob B c 1']);
  expect(await rowsOf('*vertices 2\n*matrix\n0 0\n1 0')).toEqual(['2 1']);
});

it.each([
  ['coordinate pattern symmetric\n4 4 1\n2 1', ['2 1'], false],
  ['coordinate real general\n4 4 2\n1 2 0.5\n3 4 0', ['1 2'], true],
  [`array integer symmetric\n4 4\n${[0, 0, 0, 0, 0, 5, 0, 0, 0, 0].join('\n')}`, ['3 2'], false],
])('Matrix Market reads %j', async (rest, rows, directed) => {
  expect(await read(`%%MatrixMarket matrix ${rest}`)).toMatchObject({
    nodeCount: 4,
    directed,
    rows: rows.map((row) => row.split(' ')),
  });
});

it.each([
  ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}', 'b a'],
  ['{"edges":[{"source":1,"target":0}],"nodes":[{"id":1},{"id":0}]}', '1 0'],
  ['{"nodes":[{"id":"x"},{"id":"y"}],"edges":[{"source":1,"target":0}]}', 'y x'],
  ['{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}', '1 2'],
  [
    '{"links":[{"source":9007199254740993,"target":9007199254740992,"w":NaN,"t2":-Infinity}]}',
    '9007199254740993 9007199254740992',
  ],
  [
    '{"nodes":[{"id":"NaN \\" x"},{"id":"__proto__"}],"links":[{"source":{"id":"__proto__"},"target":"NaN \\" x"}]}',
    '__proto__ NaN " x',
  ],
  ['{"nodes":[{"id":[0,1]},{"id":[0,2]}],"links":[{"source":[0,1],"target":[0,2]}]}', '(0, 1) (0, 2)'],
  ['[{"from":"a","to":"b"}]', 'a b'],
])('JSON reads %s', async (text, row) => expect(await rowsOf(text)).toEqual([row]));

it('Matrix Market may have a comment above its banner', async () => {
  expect(await read(`% ward 3\n${MATRIX_MARKET}`)).toMatchObject({ nodeCount: 3, rows: [['2', '1']] });
});

it('JSON reads groups in HIF', async () => {
  const { groups, ids } = await read(
    '{"incidences":[{"edge":1,"node":"b"},{"edge":1,"node":"a"}],"edges":[{"edge":1,"attrs":{"quorum":2}}],"nodes":[{"node":"c"}]}',
  );
  expect([ids, groups]).toEqual([['a', 'b', 'c'], [{ id: '1', members: [1, 0], quorum: 2 }]]);
});

it.each([
  ['"X1" "a.b"\n"1" 0 1\n"a b" 1 0\n', ['1 a b'], false],
  ['Title\nwho;a;b;c\nb;1;;\na;;0,5;1\nc;;;\n', ['a b', 'a c', 'b a'], true],
  ['"","V1","V2"\n"1",0,1\n"2",1,0\n', ['1 2'], false],
  ['a,b,c\n0,1,0\n1,0,1\n0,1,0\n', ['a b', 'b c'], false],
  ['0 1 1\n1 0 1\n1 1 0\n', ['0 1', '0 2', '1 2'], false],
  [',a,b\na,False,True\nb,True,False\n', ['a b'], false],
  ['0 1 0 0\n0 0 0 0\n0 0 0 1\n0 0 0 0\n', ['0 1', '2 3'], false],
])('a matrix reads %j', async (text, rows, directed) => {
  expect([await rowsOf(text), (await read(text)).directed]).toEqual([rows, directed]);
});

it('a workbook gives the sheet that holds the network, with its ids whole', async () => {
  const book = workbook({
    notes: [['About this']],
    ties: [
      [null, 'Week 3'],
      [null, 'To', 'From', 'Barrier'],
      [null, '007', 9007199254740993n, 0.25],
    ],
    grid: [
      [null, 'a', 'b'],
      ['a', 0, 1],
      ['b', 1, 0],
    ],
  });
  expect(await read(book)).toMatchObject({
    rows: [['9007199254740993', '007', 0.25]],
    notices: expect.stringContaining('"ties" was read'),
  });
  expect(await rowsOf(book, { format: 'excel:grid' })).toEqual(['a b']);
});

describe('an edge list', () => {
  it('makes no people between sparse ids', async () => {
    expect((await read('5 1000000\n5 99999999999\n')).ids).toEqual(['5', '1000000', '99999999999']);
  });

  it.each(['% asym unweighted\n1 2\n', 'Source,Target,Type\na,b,Directed\n'])(
    'keeps the direction of %j, unless told otherwise',
    async (text) => {
      expect([(await read(text)).directed, (await read(text, { directed: false })).directed]).toEqual([true, false]);
    },
  );

  it('takes no time for a weight or a person', async () => {
    await expect(read('1 2 1082040961\n2 3 1082040999\n')).rejects.toThrow('--columns time=3');
    const log = Array.from({ length: 60 }, (_, at) => `${20 * at} ${at % 7} ${(at * 3 + 1) % 7}\n`).join('');
    await expect(read(log)).rejects.toThrow('--columns time,source,target');
    expect((await read(log, { columns: ['time', 'source', 'target'], static: true, column: 'count' })).values).toEqual(
      new Float64Array(60).fill(1),
    );
  });

  it.each([
    ['2024-03-01T09:30:00+01:00', {}, '2024-03-01T08:30Z'],
    ['13/03/2024 1:05 pm', {}, '2024-03-13T13:05Z'],
    ['3/13/2024', {}, '2024-03-14'],
    ['01.03.2024', {}, '2024-03-02'],
    ['01/03/2024', { dates: 'mdy' }, '2024-01-04'],
    ['09:30:05', {}, '1970-01-01T09:30:05Z'],
  ])('reads when a contact at %s ends', async (cell, options, date) => {
    expect((await read(`source,target,time\na,b,${cell}\n`, options)).times.ends[0]).toBe(Date.parse(date) / 1000);
  });
});

it.each([
  ['a cut gzip', gzipSync('a b\n'.repeat(1e5)).subarray(0, 300), 'cut short'],
  ['a cut zip', zip({ a: 'a b\n' }).subarray(0, 50), 'cut short'],
  ['two files in a zip', zip({ a: 'a b', b: 'a b' }), 'holds 2 files'],
  ['cut XML', SAMPLES.graphml.slice(0, -18), 'not whole'],
  ['cut GML', SAMPLES.gml.slice(0, -1), 'never closed'],
  ['cut JSON', SAMPLES.json.slice(0, -2), 'not whole'],
  ['a cut matrix', MATRIX_MARKET.replace('3 3 1', '3 3 2'), 'declares 2 entries'],
  ['a gzip bomb', gzipSync('\n'.repeat(1e8)), 'times its size'],
  ['a zip bomb', zip({ a: new Uint8Array(4e7) }), 'times its size'],
  ['a stray cell', workbook({ one: [[...Array(7).fill(null), 1]] }, 1e6), 'too large a workbook'],
  ['an endless line', 'a'.repeat(9e6), 'line of over 8 MiB'],
  ['an endless text', `<graphml>${'a'.repeat(9e6)}`, 'over 8 MiB'],
  [
    'entities',
    '<!DOCTYPE graphml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>',
    'entities of its own',
  ],
  ['an external entity', '<!DOCTYPE gexf [<!ENTITY a SYSTEM "edges.txt">]><gexf>&a;</gexf>', 'entities of its own'],
  ['deep XML', `<gexf>${'<a>'.repeat(200)}`, 'nested'],
  ['deep JSON', '['.repeat(200), 'nested'],
  ['deep GML', 'graph [ '.repeat(200), 'nested'],
  [
    'a matrix with a mistyped label',
    'name,a,b,c\na,0,1,0\nb,1,0,1\nk,0,1,0',
    ':4: this is an adjacency matrix, but no column is called "k"',
  ],
  ['an adjacency list', '0 1 2\n1\n2\n', ':2: expected two ids'],
  ["NetworkX's adjacency form", '{"nodes":[{"id":0}],"adjacency":[[]]}', 'node_link_data'],
  ['a billion people', '*Vertices 1000000000', 'at most'],
  ['an edge to nobody', 'graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]', ':2: this edge leads to "2"'],
  ['a link to nobody', '{"nodes":[{"id":"a"}],"links":[{"source":"a","target":"b"}]}', '"b", which is not among'],
  ['a spell that ends first', 'source,target,start,end\na,b,2,1\n', ':2: this contact ends before it starts'],
  ['a date in two minds', 'source,target,date\na,b,01/02/2024\n', ':2: the date "01/02/2024" could have'],
  ['a day that is none', 'source,target,date\na,b,2023-02-30\n', 'is not a time'],
])('refuses %s', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
