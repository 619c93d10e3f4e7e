import { clusterCurves, largestJumpBarrier, wrappingBarrier } from '@infection-percolation/analysis';
import { barrierSources, type Lattice } from '@infection-percolation/core';
import { type ContactSource, contactsFrom, populate } from '@infection-percolation/scenario';
import type { Choice } from '@infection-percolation/settings';
import type { Task } from '../executors/task.ts';

export interface SamplePlan {
  readonly barriers: Choice;
  readonly seed: number;
}

export interface SampleJob {
  /** A place in the task's list of networks. */
  readonly network: number;
  readonly replicates: readonly [from: number, to: number];
}

/** Lattices of different sizes have ids in common, so each size takes its replicates from a range of its own. */
const REPLICATES_A_SIZE = 1e7;

/** A job's result is each replicate's `wrappingBarrier`. */
export const wrappingTask: Task<SamplePlan, SampleJob> = {
  name: 'wrapping',
  start(plan, networks, registries) {
    const barriers = barrierSources(registries.distributions).create(plan.barriers);
    return ({ network, replicates: [from, to] }) => {
      const lattice = networks[network] as Lattice;
      const first = lattice.size[0] * REPLICATES_A_SIZE + from;
      return Float64Array.from({ length: to - from }, (_, at) =>
        wrappingBarrier(populate(lattice, barriers, { seed: plan.seed, replicate: first + at }) as Lattice),
      );
    };
  },
};

/** A job's result is each replicate's `largestJumpBarrier`, in a network of its own. Its `network` is a place in `sources`. */
export const jumpTask: Task<SamplePlan & { readonly sources: readonly ContactSource[] }, SampleJob> = {
  name: 'jumps',
  start(plan, networks, registries) {
    const barriers = barrierSources(registries.distributions).create(plan.barriers);
    return ({ network, replicates: [from, to] }) =>
      Float64Array.from({ length: to - from }, (_, at) => {
        const luck = { seed: plan.seed, replicate: network * REPLICATES_A_SIZE + from + at };
        return largestJumpBarrier(
          populate(contactsFrom(plan.sources[network], networks, registries, luck), barriers, luck),
        );
      });
  },
};

/** A job's result is each replicate's three `clusterCurves` in turn. */
export const clusterTask: Task<
  SamplePlan & { readonly levels: Float64Array; readonly source: ContactSource },
  SampleJob
> = {
  name: 'clusters',
  start(plan, networks, registries) {
    const barriers = barrierSources(registries.distributions).create(plan.barriers);
    const { levels, source, seed } = plan;
    return ({ replicates: [from, to] }) => {
      const sizes = new Float64Array(3 * (to - from) * levels.length);
      for (let replicate = from; replicate < to; replicate++) {
        const luck = { seed, replicate };
        const network = populate(contactsFrom(source, networks, registries, luck), barriers, luck);
        for (const [part, curve] of clusterCurves(network, levels).entries())
          sizes.set(curve, (3 * (replicate - from) + part) * levels.length);
      }
      return sizes;
    };
  },
};
