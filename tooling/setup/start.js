// `npm start -- ARGS` sets the workspace up, then is `infperc ARGS`.
import { setUp } from './workspace.js';

await setUp();
// npm runs scripts in the repository's root, but the user's paths start where they typed the command.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
if (process.argv.length === 2) process.argv.push('watch');
await import(new URL('../../apps/cli/bin.js', import.meta.url).href);
