import { checkNumber, InputError, type Luck, quote, suggest } from '@infection-percolation/distributions';
import { checkDisease, type Disease } from './disease/disease.ts';
import { endOfInstant } from './disease/ties.ts';
import { Transmission } from './disease/transmission.ts';
import { heapEngine } from './engines/heap.ts';
import { windowEngine } from './engines/windows/engine.ts';
import type { Network } from './network/network.ts';
import { checkIndexCases, defaultIndexCase } from './outbreak/index-cases.ts';
import type { Outbreak } from './outbreak/outbreak.ts';
import { StaticOutbreak } from './outbreak/static-outbreak.ts';

export interface SimulateOptions extends Disease, Partial<Luck> {
  /** Who is infected at time 0: node numbers, or ids as text. By default a lattice's centre, else drawn from `seed` (1). */
  readonly indexCases?: ArrayLike<number | string>;
  /** The last time at which an infection counts. By default the outbreak runs to its end. */
  readonly until?: number;
  /** `heap` is the paper's event queue; `auto`, the default, takes a faster path to the same outbreak. */
  readonly engine?: 'auto' | 'heap';
}

const engines = { auto: windowEngine, heap: heapEngine };

/** Runs one outbreak, exactly: there is no time step, and nothing is random once the barriers are drawn. */
export function simulate(network: Network, options: SimulateOptions): Outbreak {
  const { engine = 'auto', seed = 1, replicate } = options;
  if (!Object.hasOwn(engines, engine)) {
    throw new InputError(
      `there is no engine called ${quote(engine)}. ${suggest(String(engine), Object.keys(engines))}`,
      { setting: 'engine' },
    );
  }
  if (!network.hasBarriers)
    throw new InputError('the network has no barriers. Give it some with drawBarriers.', { setting: 'barriers' });
  const disease = checkDisease(options);
  const until = checkNumber('until', options.until ?? Infinity, { min: 0, infinite: true });
  const indexCases = checkIndexCases(network, options.indexCases ?? [defaultIndexCase(network, { seed, replicate })]);

  const last = endOfInstant(until, disease.transmissionTime);
  const infectedAt = engines[engine](network, new Transmission(disease), indexCases, last);
  for (let node = 0; last < Infinity && node < infectedAt.length; node++)
    if (infectedAt[node] > last) infectedAt[node] = Infinity;
  return new StaticOutbreak({ network, disease, indexCases, until, infectedAt });
}
