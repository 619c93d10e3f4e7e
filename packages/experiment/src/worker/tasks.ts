import type { Task } from '../executors/task.ts';
import { fitTask } from '../fit/fit-task.ts';
import { sweepTask } from '../sweep/sweep-task.ts';
import { clusterTask, jumpTask, wrappingTask } from '../threshold/threshold-tasks.ts';

/** Every task that a thread or a queue's worker can be asked to do. */
const TASKS = [sweepTask, wrappingTask, clusterTask, jumpTask, fitTask];

export function taskNamed(name: string): Task<unknown, unknown> {
  return TASKS.find((task) => task.name === name) as Task<unknown, unknown>;
}
