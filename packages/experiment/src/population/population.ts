import { infectivityFinder } from '@infection-percolation/analysis';
import {
  type BarrierSource,
  type Disease,
  generateNetwork,
  indexCasesOf,
  indexRules,
  type Network,
} from '@infection-percolation/core';
import type { Choice, Luck } from '@infection-percolation/distributions';
import type { PeopleTable, Registries, Scenario } from '@infection-percolation/io';
import { withPeople } from './people.ts';

/** How a task gets a replicate's contacts: from a place in its list of networks, or from a generator. */
export type Recipe = number | { readonly generate: Choice; readonly people: PeopleTable | undefined };

export function contactsBy(
  recipe: Recipe,
  networks: readonly Network[],
  { generators }: Registries,
  luck: Luck,
): Network {
  return typeof recipe === 'number'
    ? networks[recipe]
    : withPeople(generateNetwork(generators.create(recipe.generate), luck), recipe.people);
}

/** One replicate's population: the contacts with their barriers drawn, unless their file gave them. */
export function populate(contacts: Network, source: BarrierSource, luck: Luck): Network {
  return source.column === undefined ? source.draw(contacts, luck) : contacts;
}

/** The index cases that a scenario names, or that its rule or its seed chooses in one population. */
export function indexCasesIn(
  network: Network,
  { indexCases, indexRule }: Pick<Scenario, 'indexCases' | 'indexRule'>,
  { seed, replicate }: Luck,
): number[] {
  return indexCasesOf(network, {
    indexCases,
    indexRule: indexRule === undefined ? undefined : indexRules.create(indexRule),
    seed,
    replicate,
  });
}

/** A disease whose infectivity may be given by the R0 that it should have. */
export type DiseaseSettings = Omit<Disease, 'infectivity'> & { readonly infectivity?: number; readonly r0?: number };

/** Gives the diseases that settings mean in one population. */
export function diseasesIn(network: Network): (settings: DiseaseSettings) => Disease {
  let find: ReturnType<typeof infectivityFinder> | undefined;
  return ({ infectivity, r0, recovery, transmissionTime, law }) => {
    if (infectivity !== undefined) return { infectivity, recovery, transmissionTime, law };
    find ??= infectivityFinder(network);
    return { infectivity: find(r0 as number, { recovery, transmissionTime, law }), recovery, transmissionTime, law };
  };
}
