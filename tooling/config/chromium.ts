import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const CANDIDATES = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));

/** Starts the Chromium on the path, if there is one. */
export async function launchChromium(): Promise<Browser | undefined> {
  const executablePath = CANDIDATES.find((path) => existsSync(path));
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking'];
  return executablePath === undefined ? undefined : chromium.launch({ executablePath, args });
}

/** Starts it for one test, or skips that test and says why. */
export async function openChromium({
  skip,
  onTestFinished,
}: {
  skip(why: string): never;
  onTestFinished(work: () => Promise<void>): void;
}): Promise<Browser> {
  const browser = await launchChromium();
  if (!browser) {
    console.warn('Skipping a browser test: there is no chromium on the path.');
    return skip('there is no chromium on the path');
  }
  onTestFinished(() => browser.close());
  return browser;
}
