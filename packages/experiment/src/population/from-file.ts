import { type BarrierSource, fromEdges, type Network } from '@infection-percolation/core';
import { type Choice, InputError, quote } from '@infection-percolation/distributions';
import {
  type Listener,
  type NetworkFile,
  type NetworkSettings,
  type Registries,
  readNetwork,
  readPeople,
} from '@infection-percolation/io';
import { attributesByNode, Roster } from './people.ts';

/** A network file with the tables that go with it joined on, and the hash of each. */
export interface Inputs {
  readonly file: NetworkFile;
  readonly sha256: NonNullable<NetworkSettings['sha256']>;
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export async function readInputs(
  settings: NetworkSettings,
  column: string | undefined,
  registries: Registries,
  listener: Listener,
): Promise<Inputs> {
  const file = await readNetwork(settings.file as string, { ...settings, ...listener, registries, column });
  if (settings.nodes === undefined) return { file, sha256: { file: file.sha256 } };
  const roster = new Roster(file);
  const table = await readPeople(settings.nodes, {
    ...listener,
    columns: settings.nodeColumns,
    isKnown: (id) => roster.has(id),
  });
  const nodes = table.ids.map((id) => roster.nodeOf(id));
  const { ids } = roster;
  const added = ids.length - file.nodeCount;
  const lacking = ids.length - new Set(nodes).size;
  if (lacking === file.nodeCount) {
    throw new InputError(
      `${settings.nodes} names nobody in the network: it has ids such as ${quote(table.ids[0])}, and the network ${quote(ids[0])}. Name its column of ids with --node-columns.`,
    );
  }
  if (added > 0)
    listener.onNotice?.(
      `${settings.nodes}: added ${counted(added, 'row')} as people with no contact in the network, such as ${quote(ids[file.nodeCount])}.`,
    );
  if (lacking > 0)
    listener.onNotice?.(
      `${settings.nodes}: it has no row for ${lacking.toLocaleString('en')} of the people, whose attributes are left empty.`,
    );
  const own = Array.from(
    file.attributes,
    ([name, values]) => [name, Array.from(ids, (_, node) => values[node] ?? '')] as const,
  );
  const attributes = new Map([...own, ...attributesByNode(table, nodes, ids.length)]);
  return {
    file: { ...file, nodeCount: ids.length, ids, attributes },
    sha256: { file: file.sha256, nodes: table.sha256 },
  };
}

/** The network of a file: with barriers, if they come from one of its columns. */
export function networkOf(file: NetworkFile, source: BarrierSource | undefined): Network {
  return source?.column === undefined ? fromEdges(file) : source.build(file, file.values ?? []);
}

const MERGED: Readonly<Record<string, string>> = {
  column: ', keeping the lowest barrier',
  strength: ', summing the strengths',
  distance: ', keeping the shortest distance',
};

/** The rows that did not become a contact of their own. */
export function droppedRows(
  { sources, targets, times, layers }: NetworkFile,
  network: Network,
): { selfLoops: number; repeats: number } {
  let selfLoops = 0;
  for (let row = 0; row < sources.length; row++) selfLoops += Number(sources[row] === targets[row]);
  return { selfLoops, repeats: times || layers ? 0 : sources.length - selfLoops - network.edgeCount };
}

export function* describeDropped(file: NetworkFile, network: Network, { kind }: Choice): Generator<string> {
  const { selfLoops, repeats } = droppedRows(file, network);
  if (selfLoops > 0) yield `dropped ${counted(selfLoops, 'self-loop')}.`;
  if (repeats > 0) yield `merged ${counted(repeats, 'repeated pair')}${MERGED[kind] ?? ''}.`;
}
