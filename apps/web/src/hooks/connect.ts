import { type Remote, wrap } from 'comlink';
import type { Bytes } from '../worker/files.ts';
import type { Simulator } from '../worker/simulator.ts';

export type Files = ReadonlyMap<string, Bytes>;

/** A simulator in a worker of its own. */
export interface Connection {
  readonly simulator: Remote<Simulator>;
  /** Ends it at once. Its calls in hand are never answered. */
  stop(): void;
}

export function connect(): Connection {
  const worker = new Worker(new URL('../worker/worker.ts', import.meta.url), { type: 'module' });
  return { simulator: wrap<Simulator>(worker), stop: () => worker.terminate() };
}
