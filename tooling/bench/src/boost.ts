import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Network } from '@infection-percolation/core';

export interface Problem {
  readonly network: Network;
  readonly indexCase: number;
  /** From a source's infection to a transmission over a barrier; `Infinity` if there is none. */
  delayOf(source: number, barrier: number): number;
}

export interface Peer {
  /** The mean times of some runs, in milliseconds. */
  meanTimes(runs: number): Promise<{ search: number; breadthFirst: number }>;
  /** Ends the peer, and gives the times of infection that it found. */
  finish(): Promise<Float64Array>;
}

/** Compiles a C++ peer into a folder, and gives the program's path. */
export function compileBoost(folder: string, name: 'dijkstra' | 'sweep' | 'seir' | 'town'): string {
  const program = join(folder, name);
  const source = fileURLToPath(new URL(`../peers/${name}.cpp`, import.meta.url));
  const { status } = spawnSync('g++', ['-std=c++17', '-O3', '-march=native', '-DNDEBUG', source, '-o', program], {
    stdio: 'inherit',
  });
  if (status !== 0)
    throw new Error('The benchmark needs g++ and Boost Graph. On Debian: apt-get install g++ libboost-graph-dev');
  return program;
}

export function startBoost(program: string, problem: Problem, ...more: string[]): Peer {
  const [graphFile, timesFile] = [`${program}.graph`, `${program}.times`];
  writeFileSync(graphFile, openArcs(problem));
  const child = spawn(program, [graphFile, timesFile, ...more], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async meanTimes(runs) {
      child.stdin.write(`${runs}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error('The Boost peer ended early.');
      const [search, breadthFirst] = value.split(' ').map(Number);
      return { search, breadthFirst };
    },
    async finish() {
      child.stdin.end();
      await once(child, 'close');
      return new Float64Array(new Uint8Array(readFileSync(timesFile)).buffer);
    },
  };
}

/** The arcs that transmit, with their delays. */
function openArcs({ network, indexCase, delayOf }: Problem): Buffer {
  const [sources, targets, delays]: number[][] = [[], [], []];
  for (let node = 0; node < network.nodeCount; node++) {
    network.forEachContact(node, (neighbour, barrier) => {
      const delay = delayOf(node, barrier);
      if (delay === Infinity) return;
      sources.push(node);
      targets.push(neighbour);
      delays.push(delay);
    });
  }
  const head = Int32Array.of(network.nodeCount, sources.length, indexCase);
  const parts = [head, Int32Array.from(sources), Int32Array.from(targets), Float64Array.from(delays)];
  return Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer)));
}
