import { totalmem } from 'node:os';
import { InputError } from '@infection-percolation/settings';
import { cgroupLimit } from './cgroup.ts';

const VARIABLE = 'INFPERC_MEMORY';
const BYTES_IN: Readonly<Record<string, number>> = { M: 1e6, G: 1e9, T: 1e12 };

/**
 * How many more bytes this process may take: its limit, less what it holds. What the system calls free is no guide,
 * since macOS leaves out all the caches that it would give up.
 */
export function freeMemory(): number {
  return Math.max(0, memoryLimit() - process.memoryUsage.rss());
}

let systemLimit: number | undefined;

function memoryLimit(): number {
  const given = process.env[VARIABLE]?.trim();
  systemLimit ??= Math.min(totalmem(), cgroupLimit());
  // Without a limit of the process's own, Node gives 0, nothing or 2⁶⁴.
  if (!given) return Math.min(systemLimit, process.constrainedMemory() || Infinity);
  const [, count, unit = ''] = /^([\d.]+) *([MGT])B?$/.exec(given.toUpperCase()) ?? [];
  const bytes = Number(count) * BYTES_IN[unit];
  if (bytes > 0) return bytes;
  throw new InputError(`${VARIABLE} is "${given}", which is no amount of memory. Write one such as 500MB or 16GB.`);
}
