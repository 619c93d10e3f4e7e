// `pnpm bench [NAME…]` runs the named benchmarks, or all of them. Keep the machine otherwise idle.
import { availableParallelism, cpus } from 'node:os';
import { command, figures } from './command.ts';
import { events } from './events.ts';
import { largeLattice } from './large-lattice.ts';
import { liveView } from './live-view.ts';
import { queue, sweepMemory } from './long-sweeps.ts';
import { fromCsv, reading } from './reading.ts';
import { singleRuns } from './single-runs.ts';
import { sweepBesideBoost } from './sweep-beside-boost.ts';
import { sweeps } from './sweeps.ts';

// A child process starts with its parent's peak memory, so those that measure one go first.
const benchmarks = new Map<string, () => unknown>([
  ['command', command],
  ['sweep-memory', sweepMemory],
  ['reading', reading],
  ['large-lattice', largeLattice],
  ['figures', figures],
  ['csv', fromCsv],
  ['single-runs', singleRuns],
  ['replicates', sweepBesideBoost],
  ['events', events],
  ['sweeps', sweeps],
  ['live-view', liveView],
  ['queue', queue],
]);

const names = process.argv.slice(2);
const unknown = names.find((name) => !benchmarks.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark called "${unknown}". Choose from ${[...benchmarks.keys()].join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const [name, benchmark] of benchmarks) {
  if (names.length > 0 && !names.includes(name)) continue;
  console.log();
  await benchmark();
}
