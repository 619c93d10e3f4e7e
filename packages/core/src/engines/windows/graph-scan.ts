import type { Graph } from '../../network/graph.ts';
import { BATCH_SIZE, batchBarriers, batchStarts, batchTargets, type Scan, type Search } from './batch.ts';

/** A window that holds more than one in this many nodes is put in node order, so that their rows are read in sequence. */
const DENSE = 128;
const ROWS_AT_ONCE = 256;

const sink = new Float64Array(1);
const batchSlots = new Int32Array(batchTargets.length);
const batchKnown = new Float64Array(batchTargets.length);

/**
 * A graph's neighbours lie anywhere in memory, so each look at a neighbour's time is a cache miss. A bit for each
 * settled node fits in the cache, and spares most of those looks.
 */
export function graphScan(graph: Graph, search: Search): Scan {
  const settled = new Int32Array((graph.nodeCount + 31) >>> 5);
  const marks = new Int32Array(settled.length);
  const flush = (count: number): void => search.take(keepPromising(search, keepOpen(graph, search, count)));
  return (nodes, count) => {
    mark(settled, nodes, count);
    if (count * DENSE > graph.nodeCount) putInOrder(nodes, count, marks);
    for (let from = 0; from < count; from += ROWS_AT_ONCE) {
      const rows = nodes.subarray(from, Math.min(count, from + ROWS_AT_ONCE));
      fetchRows(graph, rows);
      gather(graph, search, settled, rows, flush);
    }
  };
}

function mark(bits: Int32Array, nodes: Int32Array, count: number): void {
  for (let at = 0; at < count; at++) bits[nodes[at] >>> 5] |= 1 << nodes[at];
}

/** `marks` is all zeros before and after. */
function putInOrder(nodes: Int32Array, count: number, marks: Int32Array): void {
  mark(marks, nodes, count);
  for (let word = 0, at = 0; word < marks.length; word++) {
    for (let bits = marks[word]; bits !== 0; bits &= bits - 1)
      nodes[at++] = (word << 5) + 31 - Math.clz32(bits & -bits);
    marks[word] = 0;
  }
}

/**
 * Reads both ends of each row, only to bring it into the cache. In `gather` the end of a row is a mispredicted branch,
 * so there the rows would arrive one at a time.
 */
function fetchRows({ barriers, adjacency: { offsets, targets } }: Graph, nodes: Int32Array): void {
  let sum = 0;
  for (let at = 0; at < nodes.length; at++) {
    const first = offsets[nodes[at]];
    const last = offsets[nodes[at] + 1] - 1;
    if (first <= last) sum += barriers[first] + barriers[last] + targets[first] + targets[last];
  }
  sink[0] = sum;
}

function gather(
  graph: Graph,
  search: Search,
  settled: Int32Array,
  nodes: Int32Array,
  flush: (count: number) => void,
): void {
  const { offsets, targets } = graph.adjacency;
  const { infectedAt } = search;
  let count = 0;
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    const start = infectedAt[node];
    for (let slot = offsets[node], rowEnd = offsets[node + 1]; slot < rowEnd; ) {
      // A hub's row can be longer than a batch.
      for (const end = Math.min(rowEnd, slot + BATCH_SIZE); slot < end; slot++) {
        const target = targets[slot];
        batchSlots[count] = slot;
        batchStarts[count] = start;
        count = (count + (~(settled[target >>> 5] >> target) & 1)) | 0;
      }
      if (count < BATCH_SIZE) continue;
      flush(count);
      count = 0;
    }
  }
  flush(count);
}

/** Half of all contacts lead to someone settled, so the barriers are looked at only after those are gone. */
function keepOpen({ barriers, adjacency: { targets } }: Graph, search: Search, count: number): number {
  const cutOff = search.cutOff;
  let kept = 0;
  for (let at = 0; at < count; at++) {
    const slot = batchSlots[at];
    const barrier = barriers[slot];
    batchTargets[kept] = targets[slot];
    batchBarriers[kept] = barrier;
    batchStarts[kept] = batchStarts[at];
    kept = (kept + +(barrier < cutOff)) | 0;
  }
  return kept;
}

function keepPromising(search: Search, count: number): number {
  const { infectedAt } = search;
  const leastDelay = search.leastDelay;
  // The misses get a loop of their own: the shorter it is, the more of them overlap.
  for (let at = 0; at < count; at++) batchKnown[at] = infectedAt[batchTargets[at]];
  let kept = 0;
  for (let at = 0; at < count; at++) {
    const start = batchStarts[at];
    batchTargets[kept] = batchTargets[at];
    batchBarriers[kept] = batchBarriers[at];
    batchStarts[kept] = start;
    kept += +(batchKnown[at] > start + leastDelay);
  }
  return kept;
}
