import { BATCH_HEX, BINS_HEX, DRAWS_HEX, GRAPH_HEX, LATTICE_HEX } from './kernel-bytes.ts';

/** The functions of kernel/lattice.ts, which says what they do. */
interface LatticeFunctions {
  setUp(times: number, sites: number, origins: number): void;
  clearTile(cell: number): void;
  readTile(cell: number, rows: number): number;
  moveDue(near: number, nearEnd: number, window: number, end: number): number;
  gather(
    window: number,
    end: number,
    nodesOut: number,
    timesOut: number,
    shiftBytes: number,
    inner: number,
    outer: number,
    mostWord: number,
    leastDelay: number,
  ): number;
  addDelays(count: number, least: number, span: number, infectivity: number, cutOff: number, leastDelay: number): void;
  arrive(count: number, nearEnd: number, horizon: number): number;
}

/** What that calls. */
interface Callbacks {
  postpone(time: number, cell: number): void;
  openTile(tile: number): void;
}

/** The functions of kernel/graph.ts. */
export interface GraphFunctions {
  setUp(offsets: number, targets: number, keys: number, times: number, settled: number): void;
  begin(sourceCount: number): void;
  gather(): number;
  keepSmallDoses(count: number, inner: number, outer: number): number;
  keepLowWords(count: number, inner: number, outer: number, mostWord: number, directed: boolean): number;
  keepPromising(count: number, leastDelay: number): number;
}

/** The functions of kernel/batch.ts. */
interface BatchFunctions {
  setTransmissionTime(time: number): void;
  drawBarriers(count: number, least: number, span: number): void;
  weighBySources(count: number, leastDose: number): void;
  rateLinearly(count: number, addition: number, infectivity: number, closed: number): void;
  arriveSurely(count: number, latest: number): void;
  arriveAtOneRate(count: number, isWeighted: boolean): void;
  open(count: number): number;
  pass(count: number, rateFactor: number, factor: number, end: number, last: number): boolean;
  keepEarlier(count: number, last: number): number;
}

/** The functions of kernel/draws.ts. */
interface DrawsFunctions {
  findLowWords(from: number, count: number, inner: number, outer: number, mostWord: number): number;
  countFrom(column: number, first: number, count: number): void;
  hashArcs(count: number, inner: number, outer: number): void;
  takeLogs(count: number): boolean;
}

/** The functions of kernel/bins.ts. */
interface BinsFunctions {
  count(counts: number, times: number, origin: number, binsPerTime: number, beyond: number): void;
  addUp(counts: number, length: number): void;
  highestLowerBound(bins: number): number;
  nextThatReaches(least: number, bin: number, last: number): number;
  latestBy(times: number, last: number): number;
  countBefore(times: number, time: number): number;
  keepWithin(times: number, from: number, to: number): number;
}

/** A kernel, over a memory of its own. */
type Kernel<Functions> = Functions & { readonly memory: ArrayBuffer };
export type BatchKernel = Kernel<BatchFunctions>;
export type BinsKernel = Kernel<BinsFunctions>;
export type LatticeKernel = Kernel<LatticeFunctions>;

/** As much of it as is used here. Its own types come only with those of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: object };
};

const PAGE_BYTES = 2 ** 16;

const compiled = new Map<string, object>();

/**
 * A kernel with this much memory, all zeros, of which only the pages that are touched cost anything. There is none where
 * WebAssembly or its SIMD is missing or forbidden, or where a limit on the address space, as clusters set, leaves no room for it.
 */
function start<Functions>(hex: string, bytes: number, imports: object): Kernel<Functions> | undefined {
  try {
    const code =
      compiled.get(hex) ??
      new WebAssembly.Module(Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16)));
    compiled.set(hex, code);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(code, { env: { memory }, ...imports });
    return { ...(exports as Functions), memory: memory.buffer };
  } catch {
    return undefined;
  }
}

export function startLatticeKernel(bytes: number, callbacks: Callbacks): LatticeKernel | undefined {
  return start(LATTICE_HEX, bytes, { lattice: callbacks });
}

export function startGraphKernel(bytes: number): Kernel<GraphFunctions> | undefined {
  return start(GRAPH_HEX, bytes, {});
}

export function startBatchKernel(bytes: number): BatchKernel | undefined {
  return start(BATCH_HEX, bytes, {});
}

export function startDrawsKernel(bytes: number): Kernel<DrawsFunctions> | undefined {
  return start(DRAWS_HEX, bytes, {});
}

export function startBinsKernel(bytes: number): BinsKernel | undefined {
  return start(BINS_HEX, bytes, {});
}
