import { KERNEL_HEX } from './kernel-bytes.ts';

/** The functions of kernel/lattice.ts, which says what they do, over a memory of their own. */
export interface Kernel {
  readonly memory: ArrayBuffer;
  /** Its user sets this, to hear of the cells that are due after the horizon. */
  postpone(time: number, cell: number): void;
  drawContacts(nodeCount: number, draws: number, steps: number, sites: number, inner: number, outer: number): void;
  toDelays(from: number, to: number, infectivity: number, cutOff: number, leastDelay: number): void;
  moveDue(near: number, nearEnd: number, window: number, times: number, end: number): number;
  fetchTiles(window: number, end: number, times: number, delays: number, steps: number, fetched: number): void;
  expose(
    window: number,
    end: number,
    nearEnd: number,
    times: number,
    delays: number,
    steps: number,
    sites: number,
    horizon: number,
  ): number;
}

/** As much of it as is used here. Its own types come only with those of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: Omit<Kernel, 'memory' | 'postpone'> };
};

const PAGE_BYTES = 2 ** 16;
/** A memory up to this size is kept for the next run, since fresh pages can cost more than the run itself. */
const MOST_KEPT = 2 ** 26;

let compiled: object | undefined;
let kept: Kernel | undefined;
let isMissing = false;

/**
 * A kernel with at least this much memory, which may hold anything. There is none where WebAssembly or its SIMD is
 * missing or forbidden, or where a limit on the address space, as clusters set, leaves no room for it.
 */
export function kernelWith(bytes: number): Kernel | undefined {
  if (kept && kept.memory.byteLength >= bytes) return kept;
  if (isMissing) return undefined;
  try {
    const kernel = start(bytes);
    if (bytes <= MOST_KEPT) kept = kernel;
    return kernel;
  } catch {
    isMissing = true;
    return undefined;
  }
}

function start(bytes: number): Kernel {
  compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_HEX.match(/../g) ?? [], (hex) => parseInt(hex, 16)));
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  const postpone = (time: number, cell: number): void => kernel.postpone(time, cell);
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory }, lattice: { postpone } });
  const kernel: Kernel = { ...exports, memory: memory.buffer, postpone: () => {} };
  return kernel;
}
