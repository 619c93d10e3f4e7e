import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Case } from './cases.ts';

export const STORED: string = join(import.meta.dirname, '../stored');

/** Ends the name of the folder that holds one shard of a sweep. */
export const UNFINISHED = '-unfinished';

export const typed = ({ name, command }: Case): string => `${command} --no-pictures --out ${name}`;

/** A temporary copy of the inputs, which the caller removes. */
export function copyInputs(): string {
  const folder = mkdtempSync(join(tmpdir(), 'infperc-golden-'));
  cpSync(join(import.meta.dirname, '../inputs'), folder, { recursive: true });
  return folder;
}

/** Runs the command of a built checkout. */
export function infperc(checkout: string, words: string, cwd: string): Promise<{ status: unknown; stderr: string }> {
  return new Promise((resolve) => {
    execFile(process.execPath, [join(checkout, 'apps/cli/bin.js'), ...words.split(' ')], { cwd }, (error, _, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stderr }),
    );
  });
}
