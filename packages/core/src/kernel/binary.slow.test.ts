import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { buildKernel } from '../../kernel/build.js';

it('is built from its source', async () => {
  for (const [file, text] of await buildKernel())
    expect(readFileSync(file, 'utf8') === text, `${file} is out of date. See packages/core/kernel/build.js`).toBe(true);
});
