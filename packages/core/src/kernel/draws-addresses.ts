// What lies where in the memory of kernel/draws.ts, which is compiled with this file. Its own constants come first.

/** The most words that it takes at once. */
export const ROOM = 4096;
/** The keys of each arc's two ends. Its word takes the place of the second. */
export const ONES = 2048;
export const WORDS = ONES + 4 * ROOM + 64;
export const LOGS = WORDS + 4 * ROOM + 64;
/** What the first pass of a logarithm leaves for the second. */
export const RATIOS = LOGS + 8 * ROOM + 64;
export const POWERS = RATIOS + 8 * ROOM + 64;
export const END = POWERS + 8 * ROOM;
