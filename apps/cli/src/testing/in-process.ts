import { vi } from 'vitest';
import { main } from '../../dist/main.js';
import { BIN } from './infperc.ts';

/** Whether one shows depends on how long this process has lived. */
const PROGRESS_LINE = /^\[[#.]+\] \d+%.*\n/gm;

/** Runs the built command in a folder, but in this process, which saves a start of Node. It may not use stdin, signals or modules. */
export async function infperc(cwd, words) {
  const [home, { argv }] = [process.cwd(), process];
  const output = { stdout: [], stderr: [] };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => output[name].push(text) > 0),
  );
  try {
    process.chdir(cwd);
    process.argv = [process.execPath, BIN, ...(Array.isArray(words) ? words : words.split(' '))];
    await main();
    const stderr = output.stderr.join('').replace(PROGRESS_LINE, '');
    return { status: process.exitCode ?? 0, stdout: output.stdout.join(''), stderr };
  } finally {
    for (const spy of spies) spy.mockRestore();
    Object.assign(process, { argv, exitCode: undefined });
    process.chdir(home);
  }
}
