import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const BIN = join(import.meta.dirname, '../../bin.js');

/** Runs the built command in a folder. */
export function infperc(cwd, words) {
  return spawnSync(process.execPath, [BIN, ...(Array.isArray(words) ? words : words.split(' '))], {
    cwd,
    encoding: 'utf8',
  });
}
