import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium } from './chromium.ts';

/** Serves the built web page, and lends a tab of Chromium with that page's address. */
export async function withPage<Result>(work: (page: Page, url: string) => Promise<Result>): Promise<Result> {
  const browser = await launchChromium();
  if (!browser) throw new Error('This needs chromium on the path.');
  const server = spawn(process.execPath, [join(import.meta.dirname, '../../apps/cli/bin.js'), 'web', '--port', '0']);
  try {
    const [address] = await once(server.stdout, 'data');
    return await work(await browser.newPage({ viewport: { width: 1280, height: 800 } }), String(address).trim());
  } finally {
    server.kill();
    await browser.close();
  }
}
