import { InputError, keyedDraws, type Luck, quote } from '@infection-percolation/distributions';
import { Lattice } from '../network/lattice.ts';
import type { Network } from '../network/network.ts';

/** Where an outbreak starts. */
export interface Origin extends Partial<Luck> {
  /** Who is infected at time 0: node numbers, or ids as text. By default a lattice's centre, else drawn from `seed` (1). */
  readonly indexCases?: ArrayLike<number | string>;
}

/** The nodes at which an outbreak starts, each once and in the order of their ids. */
export function indexCasesOf(network: Network, { indexCases, seed = 1, replicate }: Origin): number[] {
  return indexCases === undefined
    ? [defaultIndexCase(network, { seed, replicate })]
    : checkIndexCases(network, indexCases);
}

function defaultIndexCase(network: Network, luck: Luck): number {
  if (network instanceof Lattice) return network.centre;
  // The lowest draw wins, so the choice depends on who is in the network but not on how they are numbered.
  const draws = keyedDraws(luck, 'index case');
  const { people } = network;
  let chosen = 0;
  let lowest = Infinity;
  for (let node = 0; node < network.nodeCount; node++) {
    const draw = draws.forOne(people.keyOf(node));
    if (draw < lowest || (draw === lowest && people.compare(node, chosen) < 0)) [chosen, lowest] = [node, draw];
  }
  return chosen;
}

function checkIndexCases(network: Network, indexCases: ArrayLike<number | string>): number[] {
  const setting = 'indexCases';
  if (typeof indexCases !== 'object' || !(indexCases.length > 0)) {
    throw new InputError('indexCases must list at least one person. Leave it out for the default.', { setting });
  }
  const last = network.nodeCount - 1;
  const nodes = Array.from(indexCases, (given) => {
    const node = typeof given === 'string' ? network.nodeOf(given) : given;
    if (node !== undefined && Number.isInteger(node) && node >= 0 && node <= last) return node;
    const remedy =
      typeof given === 'string'
        ? `Give an id exactly as the network has it, such as ${quote(network.idOf(0))} or ${quote(network.idOf(last))}.`
        : `Give a node from 0 to ${last}, or an id as text.`;
    throw new InputError(`the index case ${quote(given)} is not in the network. ${remedy}`, { setting });
  });
  return [...new Set(nodes)].sort((one, other) => network.people.compare(one, other));
}
