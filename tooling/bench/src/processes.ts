import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN: string = fileURLToPath(new URL('../node_modules/infection-percolation/bin.js', import.meta.url));
const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

interface Finished {
  readonly milliseconds: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Its environment is empty, since some variables slow down every start alike. */
export function runProcess(program: string, ...words: string[]): Finished {
  const start = performance.now();
  const { status, error, stdout, stderr } = spawnSync(program, words, { encoding: 'utf8', env: {} });
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed:\n${error?.message ?? stderr}`);
  return { milliseconds: performance.now() - start, stdout, stderr };
}

export function infperc(...words: string[]): Finished {
  return runProcess(process.execPath, BIN, ...words);
}

/** Like `infperc`, with the peak of its resident memory. */
export function weighInfperc(...words: string[]): Finished & { readonly megabytes: number } {
  const finished = runProcess(process.execPath, '--import', REPORT_PEAK, BIN, ...words);
  const kibibytes = Number(finished.stderr.trim().split('\n').at(-1));
  return { ...finished, megabytes: Math.round((kibibytes * 1024) / 1e6) };
}
