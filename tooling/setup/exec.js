// `exec.js COMMAND…` sets the workspace up, then runs one of its tools.
import { run, setUp } from './workspace.js';

const words = process.argv.slice(2);
// pnpm itself must stay within reach when the lockfile is out of date: it is what mends that.
await setUp({ only: words[0] === 'pnpm' ? 'pnpm' : undefined });
process.exitCode = run(words, 'inherit');
