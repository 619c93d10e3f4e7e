import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compileKernels, OUTPUT } from '../../kernel/build.js';
import { startBatchKernel, startBinsKernel, startDrawsKernel, startGraphKernel, startLatticeKernel } from './kernel.ts';

it('is built from its source', async () => {
  expect(readFileSync(OUTPUT, 'utf8'), 'Run node packages/core/kernel/build.js').toBe(await compileKernels());
});

it('starts in Node, so that the other tests do try it', () => {
  expect(startBatchKernel(1)).toBeDefined();
  expect(startBinsKernel(1)).toBeDefined();
  expect(startDrawsKernel(1)).toBeDefined();
  expect(startGraphKernel(1)).toBeDefined();
  expect(startLatticeKernel(1, { postpone() {}, openTile() {} })).toBeDefined();
});
