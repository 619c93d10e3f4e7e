import { type Ending, ending, type Measures, measure, transmittingShare } from '@infection-percolation/analysis';
import { type Outbreak, simulate } from '@infection-percolation/core';
import {
  builtIn,
  type CheckedScenario,
  checkScenario,
  type Listener,
  type Registries,
  type Scenario,
} from '@infection-percolation/io';
import { loadContacts } from '../population/contacts.ts';
import { populate, simulateOptions } from '../population/population.ts';

export interface RunOptions extends Listener {
  /** What the scenario's names refer to. By default the built-in distributions and laws. */
  readonly registries?: Registries;
}

/** What `run --json` prints. The same input always gives the same summary. */
export interface RunSummary extends Measures {
  /** The version of this format. */
  readonly version: 1;
  readonly nodes: number;
  /** Distinct pairs, or arcs if the network is directed. */
  readonly edges: number;
  readonly indexCases: readonly string[];
  /** The share of contacts that can transmit. */
  readonly transmittingFraction: number;
  readonly ending: Ending;
}

export interface Run {
  /** With every setting resolved, so that running it gives this run again. */
  readonly scenario: CheckedScenario;
  readonly outbreak: Outbreak;
  readonly summary: RunSummary;
}

/** Builds a scenario's network, runs its outbreak and measures it. Bad input throws an `InputError`. */
export async function runScenario(
  input: Scenario = {},
  { registries = builtIn, ...listener }: RunOptions = {},
): Promise<Run> {
  const scenario = checkScenario(input, registries);
  const contacts = await loadContacts(scenario, registries, listener);
  listener.onProgress?.('Drawing the barriers', 0);
  const network = populate(contacts.network, contacts.barriers, scenario, registries);
  listener.onProgress?.('Simulating', 1 / 3);
  const outbreak = simulate(network, simulateOptions(scenario, registries));
  listener.onProgress?.('Measuring', 2 / 3);
  const indexCases = outbreak.indexCases.map((node) => network.idOf(node));
  return {
    scenario: { ...scenario, network: contacts.settings, barriers: contacts.barriers, indexCases },
    outbreak,
    summary: {
      version: 1,
      nodes: network.nodeCount,
      edges: network.edgeCount,
      ...measure(outbreak),
      indexCases,
      transmittingFraction: transmittingShare(network, outbreak.disease),
      ending: ending(outbreak),
    },
  };
}
