import { execFileSync, spawnSync } from 'node:child_process';
import type { TestContext } from 'vitest';
import { freePort, startRedis } from './redis-server.ts';
import { scratch } from './scratch.ts';

/** Runs a Redis of its own on loopback for the length of one test; or skips that test and says why. */
export async function openRedis(
  { skip, onTestFinished }: TestContext,
  flagsFor: (port: number) => string[] = () => [],
) {
  if (spawnSync('redis-server', ['--version']).error) {
    console.warn('Skipping a queue test: there is no redis-server on the path.');
    skip('there is no redis-server on the path');
  }
  const [folder, port] = [scratch()(), await freePort()];
  let server = await startRedis(folder, port, flagsFor(port));
  onTestFinished(() => server.kill());
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    ask: (...words: string[]): string =>
      execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', `${port}`, ...words], { encoding: 'utf8' }).trim(),
    kill: (): Promise<void> => server.kill(),
    async start(): Promise<void> {
      server = await startRedis(folder, port, flagsFor(port));
    },
  };
}
