import {
  type BarrierSource,
  barrierSources,
  type ModelOptions,
  type Network,
  type Origin,
} from '@infection-percolation/core';
import type { Luck } from '@infection-percolation/distributions';
import {
  type Chosen,
  type ContactSource,
  chooserIn,
  contactsFrom,
  memoizeLast,
  type OutbreakSettings,
  optionsIn,
  originIn,
  populate,
  type Registries,
  withChosen,
  withNumbers,
  withSettings,
} from '@infection-percolation/scenario';
import type { Choice, ChoiceInput } from '@infection-percolation/settings';
import { type Grid, pointAt, sizeOf } from './grid.ts';

/** What is simulated, as plain data: each of some populations with each of some outbreaks. */
export interface ModelPlan {
  readonly populations: readonly {
    readonly network: ContactSource;
    readonly barriers: Choice;
    readonly seed: number;
  }[];
  /** The settings of the first outbreak, and the values of those that are swept. */
  readonly outbreak: OutbreakSettings;
  readonly outbreaks: Grid<Record<string, unknown>>;
  readonly indexCases: readonly string[] | undefined;
  readonly indexRule: ChoiceInput | undefined;
  readonly engine: 'auto' | 'heap';
  /** By point, whom the interventions have chosen. Without it, any that choose do so in each replicate. */
  readonly chosen?: readonly (Chosen | undefined)[];
  /** The places in a scenario of the numbers that each replicate has of its own. */
  readonly drawn?: readonly (readonly string[])[];
  /** The time at which the data's first row ends, if the clock is a calendar's and the lead is drawn. An outbreak starts its lead before. */
  readonly firstReport?: number;
}

/** Which replicate to make. */
export interface ReplicateKey {
  readonly population: number;
  readonly replicate: number;
  /** Its numbers for the plan's `drawn`. */
  readonly draw?: ArrayLike<number>;
  /** The replicate whose generated contacts it takes; by default its own. */
  readonly contactsOf?: number;
}

/** A population with its barriers and its index cases. */
export interface Replicate {
  readonly network: Network;
  readonly origin: Required<Luck> & Origin;
  /** The options of `simulate` for one of the plan's outbreaks. */
  optionsAt(index: number): ModelOptions;
}

export function replicateMaker(
  plan: ModelPlan,
  networks: readonly Network[],
  registries: Registries,
): (key: ReplicateKey) => Replicate {
  const { populations, outbreaks, drawn = [], firstReport } = plan;
  const leadAt = drawn.findIndex((path) => path.join() === 'fit,lead');
  const [cachedSource, cachedContacts] = [memoizeLast<BarrierSource>(), memoizeLast<Network>()];
  const hasOwn = (key: string): boolean => drawn.some((path) => path[0] === key);
  return ({ population, replicate, draw = [], contactsOf = replicate }) => {
    const { seed, ...own } = populations[population];
    const { network: contacts, barriers, ...outbreak } = withNumbers({ ...plan.outbreak, ...own }, drawn, draw);
    const keyFor = (setting: string): unknown => [population, hasOwn(setting) && replicate];
    const source = cachedSource(keyFor('barriers'), () => barrierSources(registries.distributions).create(barriers));
    const luck = { seed, replicate };
    const undrawn = cachedContacts([keyFor('network'), contactsOf], () =>
      contactsFrom(contacts, networks, registries, { seed, replicate: contactsOf }),
    );
    const network = populate(undrawn, source, luck);
    const choose = chooserIn(undrawn, source, registries);
    const optionsOf = optionsIn(network, registries, { barriers: source, ...luck });
    return {
      network,
      origin: originIn(network, plan, luck),
      optionsAt(index) {
        const settings = withSettings(outbreak, pointAt(outbreaks, index)) as OutbreakSettings;
        const chosen = plan.chosen ? plan.chosen[population * sizeOf(outbreaks) + index] : choose(settings, luck);
        const options = withChosen(optionsOf(settings), chosen);
        return firstReport === undefined
          ? options
          : { ...options, introduction: Math.max(0, firstReport - draw[leadAt]) };
      },
    };
  };
}
