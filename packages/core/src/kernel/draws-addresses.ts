// What lies where in the memory of kernel/draws.ts, which is compiled with this file.

/** The most words that it takes at once. */
export const ROOM = 4096;
export const WORDS = 0;
export const LOGS = 4 * ROOM;
export const END = 12 * ROOM;
