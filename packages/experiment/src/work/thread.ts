import { openSharedNetwork, type SharedNetwork } from '@infection-percolation/core';
import { loadModules } from '@infection-percolation/io';
import { workerData } from 'piscina';
import { type Answer, answerOf, type Brief } from './crew.ts';
import { startTask } from './tasks.ts';

export interface ThreadData extends Omit<Brief, 'networks'> {
  readonly modules: readonly string[];
  readonly networks: readonly SharedNetwork[];
  /** In shared memory: how many threads have loaded their code. */
  readonly started: Int32Array;
}

const { modules, networks, started, ...brief } = workerData as ThreadData;
const registries = await loadModules(modules).finally(() => Atomics.add(started, 0, 1));
const work = startTask({ ...brief, networks: networks.map(openSharedNetwork) }, registries);

export default function answer(job: unknown): Answer {
  return answerOf(() => work(job));
}
