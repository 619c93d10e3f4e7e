import { openSharedNetwork, type SharedNetwork } from '@infection-percolation/core';
import { InputError } from '@infection-percolation/distributions';
import { loadModules } from '@infection-percolation/io';
import { workerData } from 'piscina';
import { startTask, type TaskName } from './tasks.ts';

export interface WorkerData {
  readonly task: TaskName;
  readonly plan: unknown;
  readonly modules: readonly string[];
  readonly networks: readonly SharedNetwork[];
}

/** An error loses its class on the way between threads, so bad input comes back as data. */
export type Answer = Float64Array | { readonly message: string; readonly setting: string | undefined };

const { task, plan, modules, networks } = workerData as WorkerData;
const work = startTask(task, plan, networks.map(openSharedNetwork), await loadModules(modules));

export default function answer(job: unknown): Answer {
  try {
    return work(job);
  } catch (error) {
    if (error instanceof InputError) return { message: error.message, setting: error.setting };
    throw error;
  }
}
