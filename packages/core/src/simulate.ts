import { checkNumber, InputError, quote, suggest } from '@infection-percolation/distributions';
import { checkDisease, type Disease } from './disease/disease.ts';
import { endOfInstant } from './disease/ties.ts';
import { Transmission } from './disease/transmission.ts';
import { heapEngine } from './engines/heap.ts';
import { windowEngine } from './engines/windows/engine.ts';
import { checkHasBarriers, type Network } from './network/network.ts';
import { indexCasesOf, type Origin } from './outbreak/index-cases.ts';
import type { Outbreak } from './outbreak/outbreak.ts';
import { StaticOutbreak } from './outbreak/static-outbreak.ts';

/** A disease, where it starts, and how long it is followed. */
export interface SimulateOptions extends Disease, Origin {
  /** The last time at which an infection counts. By default the outbreak runs to its end. */
  readonly until?: number;
  /** `heap` is the paper's event queue; `auto`, the default, takes a faster path to the same outbreak. */
  readonly engine?: 'auto' | 'heap';
}

const engines = { auto: windowEngine, heap: heapEngine };

/** Runs one outbreak, exactly: there is no time step, and nothing is random once the barriers are drawn. */
export function simulate(network: Network, options: SimulateOptions): Outbreak {
  const { engine = 'auto' } = options;
  if (!Object.hasOwn(engines, engine)) {
    throw new InputError(
      `there is no engine called ${quote(engine)}. ${suggest(String(engine), Object.keys(engines))}`,
      { setting: 'engine' },
    );
  }
  checkSpelling(options);
  checkHasBarriers(network);
  const disease = checkDisease(options);
  const until = checkNumber('until', options.until ?? Infinity, { min: 0, infinite: true });
  const indexCases = indexCasesOf(network, options);

  const last = endOfInstant(until, disease.transmissionTime);
  const infectedAt = engines[engine](network, new Transmission(disease), indexCases, last);
  for (let node = 0; last < Infinity && node < infectedAt.length; node++)
    if (infectedAt[node] > last) infectedAt[node] = Infinity;
  return new StaticOutbreak({ network, disease, indexCases, until, infectedAt });
}

const OPTIONS = ['infectivity', 'recovery', 'transmissionTime', 'indexCases'];

/** Other keys may come along in a spread object. But one that starts like a missing option was surely meant for it. */
function checkSpelling(options: SimulateOptions): void {
  for (const key of Object.keys(options).filter((key) => !OPTIONS.includes(key) && key !== 'indexRule')) {
    const meant = OPTIONS.find((option) => !(option in options) && key.startsWith(option.slice(0, 5)));
    if (meant) throw new InputError(`simulate has no option ${quote(key)}. Did you mean ${quote(meant)}?`);
  }
}
