import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

export const BIN = join(import.meta.dirname, '../../bin.js');

/** Runs the built command in a folder. */
export function infperc(cwd, words) {
  return spawnSync(process.execPath, [BIN, ...(Array.isArray(words) ? words : words.split(' '))], {
    cwd,
    encoding: 'utf8',
  });
}

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 10 });

/** Starts the built command in a folder, for the length of one test at most. */
export function startInfperc(cwd, words, env = {}) {
  const child = spawn(process.execPath, [BIN, ...words.split(' ')], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => kill());
  return { ended, kill, output, says: (text) => eventually(() => expect(output.stderr).toMatch(text)) };
}

/** Waits until the unfinished sweep in a folder has saved more than it has now. */
export function savesMore(folder) {
  const saved = () => {
    const names = statSync(join(folder, 'unfinished'), { throwIfNoEntry: false })
      ? readdirSync(join(folder, 'unfinished'))
      : [];
    return names
      .filter((name) => name.endsWith('.runs'))
      .reduce((sum, name) => sum + statSync(join(folder, 'unfinished', name)).size, 0);
  };
  const before = saved();
  return eventually(() => expect(saved()).toBeGreaterThan(before));
}
