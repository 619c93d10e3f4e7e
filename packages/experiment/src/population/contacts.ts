import { barrierSources, fromEdges, generateNetwork, lattice, type Network } from '@infection-percolation/core';
import { type Choice, InputError, quote } from '@infection-percolation/distributions';
import {
  type CheckedScenario,
  type Listener,
  type NetworkFile,
  type NetworkSettings,
  parseLattice,
  type Registries,
  readNetwork,
} from '@infection-percolation/io';
import { checkFitsInMemory } from './memory.ts';

/** A scenario's network before anything is drawn, with the settings that reading it has settled. */
export interface Contacts {
  /** It has barriers if they come from its file. A generated one is that of replicate 0. */
  readonly network: Network;
  readonly settings: NetworkSettings;
  readonly barriers: Choice;
}

/** Scenarios with the same key have the same contacts. All drawn barriers share theirs; those from a column are part of them. */
export function contactsKey({ network, barriers, seed }: CheckedScenario, { distributions }: Registries): string {
  const isDrawn = barriers && barrierSources(distributions).create(barriers).column === undefined;
  return JSON.stringify([network, isDrawn ? 'drawn' : barriers, network.generate && seed]);
}

export async function loadContacts(
  scenario: CheckedScenario,
  registries: Registries,
  listener: Listener,
): Promise<Contacts> {
  const sources = barrierSources(registries.distributions);
  const settings = scenario.network;
  const wanted = scenario.barriers && sources.create(scenario.barriers).column;
  if (settings.file === undefined) {
    if (wanted !== undefined) {
      throw new InputError(
        `only a file has a column ${quote(wanted)}. Give a network file, or a distribution such as uniform.`,
        { setting: 'barriers' },
      );
    }
    const barriers = scenario.barriers ?? sources.check('uniform');
    if (settings.generate)
      return {
        network: generateNetwork(registries.generators.create(settings.generate), scenario),
        settings,
        barriers,
      };
    const options = parseLattice(settings.lattice as string, settings.periodic);
    checkFitsInMemory(options);
    return { network: lattice(options), settings, barriers };
  }

  const list = await readNetwork(settings.file, { ...settings, ...listener, registries, column: wanted });
  const barriers =
    scenario.barriers ?? sources.check(list.column === undefined ? 'uniform' : { kind: 'column', column: list.column });
  const source = sources.create(barriers);
  const network = source.column === undefined ? fromEdges(list) : source.build(list, list.values ?? []);

  const notices = [
    settings.sha256?.file &&
      settings.sha256.file !== list.sha256 &&
      'it has changed since this scenario was saved, so the results may differ.',
    source.column === undefined &&
      list.column !== undefined &&
      `column ${quote(list.column)} is not used, since the barriers are drawn.`,
    ...describeDropped(list, network, barriers),
  ];
  for (const notice of notices) if (notice) listener.onNotice?.(`${settings.file}: ${notice}`);
  return {
    network,
    settings: { ...settings, format: list.format, directed: list.directed, sha256: { file: list.sha256 } },
    barriers,
  };
}

const MERGED: Readonly<Record<string, string>> = {
  column: ', keeping the lowest barrier',
  strength: ', summing the strengths',
  distance: ', keeping the shortest distance',
};

function* describeDropped({ sources, targets }: NetworkFile, network: Network, { kind }: Choice): Generator<string> {
  let loops = 0;
  for (let row = 0; row < sources.length; row++) loops += Number(sources[row] === targets[row]);
  const repeats = sources.length - loops - network.edgeCount;
  const counted = (count: number, noun: string): string =>
    `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
  if (loops > 0) yield `dropped ${counted(loops, 'self-loop')}.`;
  if (repeats > 0) yield `merged ${counted(repeats, 'repeated pair')}${MERGED[kind] ?? ''}.`;
}
