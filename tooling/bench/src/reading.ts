import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { keyedDraws } from '@infection-percolation/distributions';
import { peakOf } from './command.ts';
import { formatTime, meanTime } from './timing.ts';

/** Writes random contacts among a fifth as many people, with barriers at full precision. */
function writeContacts(path: string, rows: number): void {
  const draws = keyedDraws({ seed: 1 }, 'benchmark');
  const person = (row: number, end: number): number => Math.floor((draws.forArc(row, end) * rows) / 5);
  const file = openSync(path, 'w');
  writeSync(file, 'source,target,barrier\n');
  for (let first = 0; first < rows; first += 1e5)
    writeSync(
      file,
      Array.from(
        { length: 1e5 },
        (_, at) => `${person(first + at, 0)},${person(first + at, 1)},${draws.forArc(first + at, 2)}\n`,
      ).join(''),
    );
  closeSync(file);
}

/** How the time and the memory of a whole run grow with the rows of its file. */
export function reading(): void {
  const folder = mkdtempSync(join(tmpdir(), 'infperc-'));
  for (const rows of [1e6, 1e7]) {
    const path = join(folder, 'contacts.csv');
    writeContacts(path, rows);
    let megabytes = 0;
    const milliseconds = meanTime(1, () => {
      megabytes = peakOf('run', '--network', path);
    });
    console.log(`infperc run on ${rows.toLocaleString('en')} rows: ${formatTime(milliseconds)}, ${megabytes} MB`);
  }
  rmSync(folder, { recursive: true });
}
