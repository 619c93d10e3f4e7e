import { totalmem } from 'node:os';
import type { LatticeOptions, Network } from '@infection-percolation/core';
import { InputError } from '@infection-percolation/distributions';

/** Besides the barriers: the times, the table of infections, and the room to sort it. */
const BYTES_A_PERSON = 50;
const BYTES_A_BARRIER = 8;

/** To sort the contacts, as thresholds and R0 do. */
const BYTES_A_CONTACT = 56;

const freeMemory = (): number => process.availableMemory?.() ?? totalmem();

export type NetworkSize = Pick<Network, 'nodeCount' | 'edgeCount'>;

/** How many threads can work on a network at once without running out of memory. */
export function runsThatFit({ nodeCount, edgeCount }: NetworkSize): number {
  return Math.floor(freeMemory() / (BYTES_A_PERSON * nodeCount + BYTES_A_CONTACT * edgeCount));
}

/** Refuses a lattice that would not fit. The system would hand out the memory, and kill the process once it is used. */
export function checkFitsInMemory({ shape, size }: LatticeOptions, available: number = freeMemory()): void {
  const bytesEach = BYTES_A_PERSON + BYTES_A_BARRIER * (size.length + Number(shape === 'triangular'));
  const needed = size.reduce((bytes, side) => bytes * side, bytesEach);
  if (needed <= available) return;
  const gigabytes = (bytes: number): string =>
    `${(bytes / 1e9).toLocaleString('en', { maximumSignificantDigits: 2 })} GB`;
  const side = Math.floor(((0.9 * available) / bytesEach) ** (1 / size.length));
  throw new InputError(
    `a lattice of ${size.join('x')} is too large: it needs about ${gigabytes(needed)} of memory, and ${gigabytes(available)} is free. ` +
      `Try ${size.map(() => side).join('x')} or less.`,
    { setting: 'lattice' },
  );
}
