import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { scratch } from '@infection-percolation/config/scratch';
import { runScenario } from '@infection-percolation/scenario';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import * as node from './internal.ts';
import { workbook, zip } from './networks/testing/archives.ts';
import { SAMPLES } from './networks/testing/samples.ts';

// A `node:` import fails the build, and the context has neither `Buffer` nor `process`.
const { outputFiles } = await build({
  stdin: {
    contents: "export * from './internal-browser.ts'; export { runScenario } from '@infection-percolation/scenario';",
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  platform: 'browser',
  conditions: ['@infection-percolation/source'],
  define: { Buffer: 'NODE_ONLY', process: 'NODE_ONLY' },
  minify: true,
  globalName: 'io',
  write: false,
});
const globals = {
  ArrayBuffer,
  atob,
  Blob,
  crypto,
  DecompressionStream,
  queueMicrotask,
  ...{ AbortController, ReadableStream, Response, TransformStream, URL, WritableStream },
  setTimeout,
  TextDecoder,
  TextEncoder,
  Uint8Array,
};
const browser = runInNewContext(`${outputFiles[0].text}; io`, globals);

const inMemory = (files) =>
  browser.memoryFiles(
    new Map(Object.entries(files).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))])),
  );
const CSV = 'source,target,barrier\nann,bob,0.25\nbob,zoé,0.5\n';

it('needs neither Buffer nor process', () => {
  const unguarded = outputFiles[0].text.replaceAll('typeof NODE_ONLY<"u"?new Uint8Array(NODE_ONLY', '');
  expect(unguarded.match(/.{0,30}NODE_ONLY.{0,30}/g)).toBeNull();
});

it.each(
  Object.entries({
    ...SAMPLES,
    'a gzipped CSV': gzipSync(CSV),
    'a gzip of several members': Buffer.concat([gzipSync(CSV), gzipSync('zoé,cy,0.1\n')]),
    'a zipped CSV': zip({ 'a.csv': CSV }),
    'a workbook': workbook({
      contacts: [
        ['source', 'target'],
        ['ann', 'bob'],
      ],
    }),
    'UTF-16': Buffer.from(`\ufeff${CSV}`, 'utf16le'),
    'Windows-1252': Buffer.from(`${CSV}bob,\x80\x8a,0\n`, 'latin1'),
  }),
)('reads %s as Node does', async (_, content) => {
  const path = scratch({ contacts: content })('contacts');
  const files = inMemory({ [path]: content });
  expect(JSON.stringify(await files.readNetwork(path))).toBe(JSON.stringify(await node.readNetwork(path)));
  expect(await files.inspectNetwork({ file: path })).toEqual(await node.inspectNetwork({ file: path }));
});

it('runs a scenario on its files, and writes the same infections as Node', async () => {
  const contents = {
    'a.csv': CSV,
    'people.csv': 'id,class\nann,1\nbob,2\n',
    'groups.csv': 'group,node\ng,ann\ng,cy\n',
  };
  const path = scratch(contents);
  const scenario = {
    network: { file: path('a.csv'), nodes: path('people.csv'), groups: path('groups.csv') },
    disease: { infectivity: 1 },
  };
  const files = inMemory({
    ...Object.fromEntries(Object.entries(contents).map(([name, text]) => [path(name), text])),
    'scenario.yaml': await browser.scenarioText(scenario),
  });
  const run = await browser.runScenario(await files.readScenario('scenario.yaml'), {
    files,
    registries: browser.builtIn,
  });
  const expected = await runScenario(scenario, { files: node.inputFiles, registries: node.builtIn });
  expect(run.outbreak.infections.count).toBeGreaterThan(1);
  expect([...browser.formatInfections(run.outbreak)]).toEqual([...node.formatInfections(expected.outbreak)]);
});

const altered = Buffer.from(zipSync({ a: Buffer.from(CSV) }, { level: 0 }));
altered.write('0.75', altered.indexOf('0.25'));

it.each([
  ['a missing file', {}, 'no such file'],
  ['a cut gzip', { a: gzipSync(CSV).subarray(0, 30) }, 'cut short'],
  ['a cut zip', { a: zip({ a: CSV }).subarray(0, 50) }, 'cut short'],
  ['an altered zip', { a: altered }, 'damaged'],
  ['UTF-32', { a: Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0) }, 'Save it as UTF-8'],
])('refuses %s', async (_, files, message) => {
  await expect(inMemory(files).readNetwork('a')).rejects.toThrow(message);
});
