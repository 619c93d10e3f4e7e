import { join } from 'node:path';
import { inFolder } from './folder.ts';
import { infperc, runProcess } from './processes.ts';
import { formatTime, takeTurns } from './timing.ts';
import { record } from './turns.ts';

/** The start-up time of `infperc run`, as a whole process. */
export async function command(): Promise<void> {
  const [bare, plain] = await takeTurns(21, [
    () => runProcess(process.execPath, '-e', '0').milliseconds,
    () => infperc('run').milliseconds,
  ]);
  record('infperc run', plain);
  console.log(
    `infperc run: ${formatTime(plain)}, ${(plain / bare).toFixed(2)} times as long as node -e 0 (${formatTime(bare)})`,
  );
}

/** All the paper's figures, movies and claims, as a whole process. */
export async function figures(): Promise<void> {
  const { milliseconds } = await inFolder((folder) => infperc('figures', '--out', folder));
  record('infperc figures', milliseconds);
  console.log(`infperc figures: ${formatTime(milliseconds)}`);
}

/** The guide's fit of the boarding school, with its files and pictures, beside the start of `infperc run`. */
export async function fit(): Promise<void> {
  const school = (name: string): string => join(import.meta.dirname, '../../../examples/boarding-school', name);
  const data = ['--data', school('beds.csv'), ...'--observe in_bed=bed --total ever:bed=512 --lead 1..7'.split(' ')];
  const [plain, fitting] = await inFolder((folder) =>
    takeTurns(3, [
      () => infperc('run').milliseconds,
      () => infperc('fit', school('flu.yaml'), ...data, '--out', folder).milliseconds,
    ]),
  );
  record('infperc fit', fitting);
  console.log(
    `infperc fit: ${formatTime(fitting)}, ${(fitting / plain).toFixed(0)} times as long as infperc run (${formatTime(plain)})`,
  );
}
