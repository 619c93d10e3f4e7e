import { barrierSources, type Network, type SimulateOptions } from '@infection-percolation/core';
import type { ChoiceInput, Luck } from '@infection-percolation/distributions';
import type { CheckedScenario, Registries } from '@infection-percolation/io';

/** One replicate's population: the contacts with their barriers drawn, unless their file gave them. */
export function populate(network: Network, barriers: ChoiceInput, luck: Luck, { distributions }: Registries): Network {
  const source = barrierSources(distributions).create(barriers);
  return source.column === undefined ? source.draw(network, luck) : network;
}

/** A scenario's settings as `simulate` takes them. */
export function simulateOptions(
  { disease, indexCases, until, seed, engine }: CheckedScenario,
  { laws }: Registries,
): SimulateOptions {
  return { ...disease, law: laws.create(disease.law), indexCases, until, seed, engine };
}
