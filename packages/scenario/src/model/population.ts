import {
  type BarrierSource,
  defaultIndexRule,
  drawGroupBarriers,
  indexCasesOf,
  indexRules,
  type Network,
  type Origin,
} from '@infection-percolation/core';
import { type Luck, uniform } from '@infection-percolation/distributions';
import type { Scenario } from '../settings/table.ts';

/** One replicate's population: the contacts with their barriers drawn, unless their file gave them. Groups that have none then draw theirs evenly. */
export function populate(contacts: Network, source: BarrierSource, luck: Luck): Network {
  return source.column === undefined ? source.draw(contacts, luck) : drawGroupBarriers(contacts, () => uniform(), luck);
}

type OriginSettings = Pick<Scenario, 'indexCases' | 'indexRule'>;

/** Where the outbreaks of one population start. A rule is asked again only for one in which its first choice is protected. */
export function originIn<Own extends Luck>(network: Network, settings: OriginSettings, luck: Own): Origin & Own {
  const rule = settings.indexRule === undefined ? defaultIndexRule : indexRules.create(settings.indexRule);
  const usual = indexCasesOf(network, { ...luck, indexCases: settings.indexCases, indexRule: rule });
  if (settings.indexCases) return { ...luck, indexCases: usual };
  return { ...luck, indexRule: (_, __, eligible) => (eligible ? rule(network, luck, eligible) : usual) };
}

/** The index cases that a scenario names, or that its rule or its seed chooses in one population where nobody is protected. */
export function indexCasesIn(network: Network, settings: OriginSettings, { seed, replicate }: Luck): number[] {
  return indexCasesOf(network, originIn(network, settings, { seed, replicate }));
}
