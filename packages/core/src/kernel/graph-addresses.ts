// What lies at fixed places in the memory of kernel/graph.ts, which is compiled with this file. First come the columns of a batch.

export const SOURCE_NODES = 0x0000;
export const SOURCE_KEYS = 0x0400;
export const SOURCE_MOST_WORDS = 0x0800;
export const SOURCE_ONSETS = 0x0c00;
export const SOURCES = 0x1400;
export const TARGETS = 0x3540;
export const SLOTS = 0x5680;
export const KNOWN = 0x77c0;
/** The keys of each contact's two people. Their word takes the place of the second. */
export const ONES = 0xb900;
export const WORDS = 0xda40;
/** By node, the time. What follows that depends on the graph. */
export const TIMES = 0x10000;
