import { type Disease, endOfInstant, type Infections } from '@infection-percolation/core';

/** All that curves and measures need of an outbreak. It can be plain data, and so pass between threads. */
export interface History {
  readonly network: { readonly nodeCount: number };
  readonly disease: Required<Pick<Disease, 'recovery' | 'transmissionTime'>>;
  readonly until: number;
  readonly infections: Omit<Infections, 'infector'>;
}

/** The latest time of an event that has happened by `time`. What never happens is later still. */
export function instantOf({ disease, until }: History, time: number): number {
  return Math.min(endOfInstant(Math.min(time, until), disease.transmissionTime), Number.MAX_VALUE);
}
