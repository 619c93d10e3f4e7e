import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { chart, toSvg } from './index.ts';

it('bundles for a browser, and draws the same chart without the globals of Node', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'browser.ts')],
    bundle: true,
    platform: 'browser',
    conditions: ['@infection-percolation/source'],
    globalName: 'plot',
    write: false,
  });
  const globals = { btoa, setTimeout, setInterval, structuredClone, TextDecoder, TextEncoder };
  const plot = runInNewContext(`${outputFiles[0].text}; plot`, globals);
  const options = {
    x: { title: 'x' },
    y: { title: 'y' },
    traces: [{ x: [0, 1], y: [2, 3] }],
    image: { width: 2, height: 1, pixels: Uint8Array.of(2, 3) },
  };
  expect(plot.toSvg(await plot.chart(options))).toBe(toSvg(await chart(options)));
});
