import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const CANDIDATES = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));

/** Starts the Chromium on the path for one test, or skips that test and says why. */
export async function openChromium({
  skip,
  onTestFinished,
}: {
  skip(why: string): never;
  onTestFinished(work: () => Promise<void>): void;
}): Promise<Browser> {
  const executablePath = CANDIDATES.find((path) => existsSync(path));
  if (!executablePath) {
    console.warn('Skipping a browser test: there is no chromium on the path.');
    skip('there is no chromium on the path');
  }
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
  onTestFinished(() => browser.close());
  return browser;
}
