import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatTime, meanTime, takeTurns } from './timing.ts';

const bin = fileURLToPath(new URL('../node_modules/infection-percolation/bin.js', import.meta.url));
const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** The start-up time and the peak memory of `infperc run`, as a whole process. */
export async function command(): Promise<void> {
  const [bare, plain] = await takeTurns(21, [
    () => meanTime(1, () => node('-e', '0')),
    () => meanTime(1, () => node(bin, 'run')),
  ]);
  console.log(
    `infperc run: ${formatTime(plain)}, ${(plain / bare).toFixed(2)} times as long as node -e 0 (${formatTime(bare)})`,
  );
  console.log(`infperc run --lattice 1000x1000: peaks at ${peakOf('run', '--lattice', '1000x1000')} MB`);
}

/** Runs `infperc`, and gives its peak memory in megabytes. */
export function peakOf(...words: string[]): number {
  return Math.round(
    (Number(
      node('--import', REPORT_PEAK, bin, ...words)
        .trim()
        .split('\n')
        .at(-1),
    ) *
      1024) /
      1e6,
  );
}

/** All the paper's figures, movies and claims, as a whole process. */
export function figures(): void {
  const folder = mkdtempSync(join(tmpdir(), 'infperc-'));
  const milliseconds = meanTime(1, () => node(bin, 'figures', '--out', folder));
  rmSync(folder, { recursive: true });
  console.log(`infperc figures: ${(milliseconds / 1000).toFixed(1)} s`);
}

/** Gives what the process wrote to stderr. Its environment is empty, since some variables slow down every start alike. */
function node(...words: string[]): string {
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8', env: {} });
  if (status !== 0) throw new Error(`node ${words.join(' ')} failed:\n${stderr}`);
  return stderr;
}
