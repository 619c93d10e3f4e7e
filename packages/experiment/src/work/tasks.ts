import type { Network } from '@infection-percolation/core';
import type { Registries } from '@infection-percolation/io';
import { sweepTask } from '../sweep/sweep-task.ts';
import { clusterTask, wrappingTask } from '../threshold/threshold-tasks.ts';
import type { Brief } from './crew.ts';

/** Work that can be shared out. Given the plan, a task does any of its jobs. Plans and jobs are plain data. */
export type Task<Plan, Job> = (
  plan: Plan,
  networks: readonly Network[],
  registries: Registries,
) => (job: Job) => Float64Array;

/** Workers are told a task's name, never sent a function. */
const tasks = { sweep: sweepTask, wrapping: wrappingTask, clusters: clusterTask };

export type TaskName = keyof typeof tasks;
export type PlanOf<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type JobOf<Name extends TaskName> = Parameters<ReturnType<(typeof tasks)[Name]>>[0];

export function startTask({ task, plan, networks }: Brief, registries: Registries): (job: unknown) => Float64Array {
  return (tasks[task] as Task<unknown, unknown>)(plan, networks, registries);
}
