import { openSharedNetwork, type SharedNetwork } from '@infection-percolation/core';
import { loadModules } from '@infection-percolation/io';
import { workerData } from 'piscina';
import { type Answer, answerOf, type Brief } from './crew.ts';
import { startTask } from './tasks.ts';

export interface ThreadData extends Omit<Brief, 'networks'> {
  readonly modules: readonly string[];
  readonly networks: readonly SharedNetwork[];
}

const { modules, networks, ...brief } = workerData as ThreadData;
const work = startTask({ ...brief, networks: networks.map(openSharedNetwork) }, await loadModules(modules));

export default function answer(job: unknown): Answer {
  return answerOf(() => work(job));
}
