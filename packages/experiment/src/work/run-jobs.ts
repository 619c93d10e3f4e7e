import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { type Network, shareNetwork } from '@infection-percolation/core';
import { checkNumber, InputError } from '@infection-percolation/distributions';
import { builtIn, type Scenario } from '@infection-percolation/io';
import { type NetworkSize, runsThatFit } from '../population/memory.ts';
import type { RunOptions } from '../run/run-scenario.ts';
import { WORKER_FILE } from '../worker-file.ts';
import { type JobOf, type PlanOf, startTask, type TaskName } from './tasks.ts';
import type { Answer, WorkerData } from './worker.ts';

/** How long work is shared out, followed and stopped. */
export interface ParallelOptions extends RunOptions {
  /** By default one for each core, as far as memory allows. The results are the same for any number. */
  readonly threads?: number;
  /** Stops the work. */
  readonly signal?: AbortSignal;
  /** Hears the resolved scenario once it is checked, before the long work starts. It may throw to prevent that. */
  readonly onStart?: (scenario: Scenario) => void | Promise<void>;
}

/** A job and its cost, counted in people and contacts visited. */
export interface Costed<Job> {
  readonly job: Job;
  readonly cost: number;
}

export interface Work<Name extends TaskName> {
  readonly task: Name;
  readonly plan: PlanOf<Name>;
  readonly networks: readonly Network[];
  /** Those of the networks that are worked on, if some are generated. */
  readonly sizes?: readonly NetworkSize[];
  readonly jobs: readonly Costed<JobOf<Name>>[];
  /** What the progress bar calls it. */
  readonly title: string;
  /** Takes each job's result, in no fixed order. */
  take(job: JobOf<Name>, result: Float64Array): void;
}

/** A job should cost about this much: a few hundredths of a second, far more than its messages take. */
export const JOB_COST = 1.5e6;
/** Less work than this is done before a worker has started. */
const LEAST_FOR_THREADS = 2e7;

export function checkThreads({ threads }: ParallelOptions): number | undefined {
  return threads === undefined ? undefined : checkNumber('threads', threads, { min: 1, max: 1024, integer: true });
}

/** Does every job, on a pool of threads where that pays. */
export async function runJobs<Name extends TaskName>(work: Work<Name>, options: ParallelOptions): Promise<void> {
  const { task, plan, networks, sizes = networks, jobs } = work;
  const { registries = builtIn, signal, onProgress } = options;
  const total = jobs.reduce((sum, { cost }) => sum + cost, 0);
  const wanted = checkThreads(options) ?? (total < LEAST_FOR_THREADS ? 1 : availableParallelism());
  const { urls: modules } = registries;
  const threads = modules
    ? sizes.reduce((most, size) => Math.min(most, runsThatFit(size)), Math.min(wanted, jobs.length))
    : 1;

  const queue = jobs.values();
  let done = 0;
  const feed = async (perform: (job: unknown) => Promise<Answer>): Promise<void> => {
    for (const { job, cost } of queue) {
      signal?.throwIfAborted();
      const answer = await perform(job);
      if (!(answer instanceof Float64Array)) throw new InputError(answer.message, answer);
      work.take(job, answer);
      done += cost;
      onProgress?.(work.title, done / total);
    }
  };
  onProgress?.(work.title, 0);

  if (!modules || threads <= 1) {
    const perform = startTask(task, plan, networks, registries);
    return feed((job) => setImmediate(job).then(perform));
  }
  const { Piscina } = await import('piscina');
  const workerData: WorkerData = { task, plan, modules, networks: networks.map(shareNetwork) };
  // Each thread has its next job at hand, so that it never waits for this one.
  const pool = new Piscina({
    filename: WORKER_FILE.href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    workerData,
    execArgv: [],
    recordTiming: false,
  });
  const stop = (): Promise<void> => pool.destroy();
  signal?.addEventListener('abort', stop);
  try {
    await Promise.all(Array.from({ length: 2 * threads }, () => feed((job) => pool.run(job))));
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    await stop();
  }
}

/** Cuts `count` things into runs of at most `size`, as even as they can be. */
export function chunks(count: number, size: number): (readonly [from: number, to: number])[] {
  const parts = Math.ceil(count / Math.max(1, Math.floor(size)));
  return Array.from({ length: parts }, (_, part) => [
    Math.floor((count * part) / parts),
    Math.floor((count * (part + 1)) / parts),
  ]);
}
