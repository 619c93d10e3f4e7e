// What lies where in the memory of kernel/bins.ts, which is compiled with this file.

/** With no more than this, the counts stay in the cache. */
export const MOST_BINS = 65536;
/** The most times that it takes at once. */
export const ROOM = 2048;
export const TIMES = 0;
/** By bin, how many start and how many end in those before it. */
export const STARTS_BEFORE = 8 * (ROOM + 2);
export const ENDS_BEFORE = STARTS_BEFORE + 4 * (MOST_BINS + 16);
export const END = ENDS_BEFORE + 4 * (MOST_BINS + 16);
