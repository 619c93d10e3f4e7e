import { laws, type TransmissionLaw } from '@infection-percolation/core';
import {
  type Choice,
  type ChoiceInput,
  type Distribution,
  distributions,
  type Registry,
} from '@infection-percolation/distributions';
import type { Delimiter } from '../edge-list/cells.ts';

/** Everything that fixes a run, as a scenario file has it. Whatever is left out takes its default. */
export interface Scenario {
  readonly version?: 1;
  /** By default the paper's lattice. */
  readonly network?: NetworkSettings;
  /** By default the file's `barrier` column, else `uniform`. */
  readonly barriers?: ChoiceInput;
  readonly disease?: {
    readonly infectivity?: number;
    readonly recovery?: number;
    readonly law?: ChoiceInput;
    readonly transmissionTime?: number;
  };
  /** Ids. By default a lattice's centre, else one person drawn from the seed. */
  readonly indexCases?: readonly string[];
  readonly until?: number;
  readonly seed?: number;
  readonly engine?: 'auto' | 'heap';
  /** In a result's own scenario: what wrote the result, and its files. It changes nothing in a run. */
  readonly result?: { readonly madeWith: string; readonly files: readonly string[] };
}

/** A `lattice` or a `file`, with the settings that go with it. */
export interface NetworkSettings {
  readonly lattice?: string;
  readonly periodic?: string;
  readonly file?: string;
  readonly directed?: boolean;
  readonly columns?: readonly string[];
  readonly header?: boolean;
  readonly delimiter?: Delimiter;
  /** The hash that each input had when a result was made. */
  readonly sha256?: { readonly file?: string };
}

/** A scenario with its defaults filled in, but for those that depend on the network. */
export interface CheckedScenario extends Scenario {
  readonly version: 1;
  readonly network: NetworkSettings;
  readonly barriers?: Choice;
  readonly disease: {
    readonly infectivity: number;
    readonly recovery: number;
    readonly law: Choice;
    readonly transmissionTime: number;
  };
  readonly until: number;
  readonly seed: number;
  readonly engine: 'auto' | 'heap';
}

/** What the names in a scenario can refer to. */
export interface Registries {
  readonly distributions: Registry<Distribution>;
  readonly laws: Registry<TransmissionLaw>;
}

/** The built-in distributions and laws. */
export const builtIn: Registries = Object.freeze({ distributions, laws });

/** The keys of `network` that belong to each source of contacts. The first names the source. */
export const NETWORK_SOURCES: readonly (readonly (keyof NetworkSettings)[])[] = [
  ['lattice', 'periodic'],
  ['file', 'directed', 'columns', 'header', 'delimiter', 'sha256'],
];

/** One scenario with another's settings laid over it. A new source of contacts drops the settings of the old one. */
export function overrideScenario(base: Scenario, overrides: Scenario): Scenario {
  const given = overrides.network ?? {};
  const source = NETWORK_SOURCES.find(([name]) => given[name] !== undefined);
  const kept = Object.entries(base.network ?? {}).filter(
    ([key]) => !source || (source.includes(key as keyof NetworkSettings) && key !== 'sha256'),
  );
  return {
    ...base,
    ...overrides,
    network: { ...Object.fromEntries(kept), ...given },
    disease: { ...base.disease, ...overrides.disease },
  };
}
