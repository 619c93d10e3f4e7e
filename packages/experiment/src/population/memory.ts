import { totalmem } from 'node:os';
import type { LatticeOptions } from '@infection-percolation/core';
import { InputError } from '@infection-percolation/distributions';

/** Besides the barriers: the times, the table of infections, and the room to sort it. */
const BYTES_A_PERSON = 50;
const BYTES_A_BARRIER = 8;

/** Refuses a lattice that would not fit. The system would hand out the memory, and kill the process once it is used. */
export function checkFitsInMemory(
  { size }: LatticeOptions,
  available: number = process.availableMemory?.() ?? totalmem(),
): void {
  const bytesEach = BYTES_A_PERSON + BYTES_A_BARRIER * size.length;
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
