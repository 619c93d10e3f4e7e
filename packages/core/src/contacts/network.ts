import { InputError, quote } from '@infection-percolation/settings/internal';
import { BarrierDraws } from './barrier-draws.ts';
import type { Clock } from './edges.ts';
import type { Group } from './groups.ts';
import type { Links } from './links.ts';
import { countBeside, countPairs } from './overlaps.ts';
import type { Attributes, Grid, People } from './people.ts';
import { areTogether } from './places.ts';

/** What a network may have besides its pairs. With links, each pair has the lowest barrier of its own. */
export interface Details {
  readonly links?: Links;
  readonly groups: readonly Group[];
  /** By group, the barrier that it has drawn, for those that have none of their own. */
  readonly drawn?: Float64Array;
}

/** What two networks with the same contacts can differ in. */
export type Parts = Partial<Pick<Network, 'people' | 'given' | 'details'>>;

/** People, numbered from 0 as nodes, and the contacts between them. It never changes. */
export abstract class Network {
  /** The number of people. */
  readonly nodeCount: number;
  /** The number of distinct pairs in contact, or of arcs if the network is directed. */
  abstract readonly edgeCount: number;
  abstract readonly directed: boolean;
  /** @internal */
  readonly people: People;
  /** @internal The barriers by slot, which are none at first; or how they are drawn. */
  readonly given: Float64Array | BarrierDraws;
  /** @internal How the barriers are drawn, if each has the draw of its two people from one distribution. */
  readonly draws: BarrierDraws | undefined;
  /** @internal */
  readonly details: Details;

  /** @internal */
  constructor(people: People, barriers: Network['given'] = new Float64Array(0), details: Details = { groups: [] }) {
    this.details = details;
    this.nodeCount = people.count;
    this.people = people;
    this.given = barriers;
    this.draws = barriers instanceof BarrierDraws ? barriers : undefined;
  }

  /** @internal One for each slot of the subclass's layout. Any that were still to be drawn now are. */
  get barriers(): Float64Array {
    const { given } = this;
    if (!(given instanceof BarrierDraws)) return given;
    given.all ??= this.drawAll(given);
    return given.all;
  }

  /** @internal */
  abstract drawAll(draws: BarrierDraws): Float64Array;

  /** Whether every contact has its barrier, as `simulate` needs. */
  get hasBarriers(): boolean {
    const { groups, drawn } = this.details;
    return (
      (this.draws !== undefined || this.barriers.length > 0 || this.edgeCount === 0) &&
      (drawn !== undefined || groups.every(({ barrier }) => barrier !== undefined))
    );
  }

  /** The names of the layers, if the contacts have any: those of the pairs, and then those of the places. */
  get layers(): readonly string[] {
    return [...(this.details.links?.layerNames.filter((name) => name !== '') ?? []), ...this.placeLayers];
  }

  /** The layers on which people meet in places. `edgeCount`, `forEachContact` and `forEachEdge` leave those contacts out. */
  get placeLayers(): readonly string[] {
    return this.people.places.map(({ name }) => name);
  }

  /** Visits each place, with the nodes who are in it. */
  forEachPlace(visit: (members: Int32Array, layer: string) => void): void {
    for (const { name, offsets, members } of this.people.places)
      for (let set = 1; set < offsets.length; set++) visit(members.slice(offsets[set - 1], offsets[set]), name);
  }

  /** Like `edgeCount`, with the contacts in places. */
  get contactCount(): number {
    if (this.people.places.length === 0) return this.edgeCount;
    let count = (this.directed ? 2 : 1) * countPairs(this.people);
    this.forEachEdge((source, target) => {
      if (!this.people.places.some((layer) => areTogether(layer, source, target))) count++;
    });
    return count;
  }

  /** If its people stand on a lattice, whatever further contacts they have. */
  get grid(): Grid | undefined {
    return this.people.grid;
  }

  get groups(): readonly Group[] {
    return this.details.groups;
  }

  /** If the contacts have spells: when the first starts, and the last ends. */
  get timeSpan(): readonly [start: number, end: number] | undefined {
    const clock = this.details.links?.clock;
    return clock && [clock.start, clock.end];
  }

  /** If the contacts have spells in a known unit. */
  get clock(): Clock | undefined {
    const clock = this.details.links?.clock;
    return clock?.unit && { start: clock.start, ...clock.unit };
  }

  /** By name, a value for each node. A lattice has its coordinates, `x`, `y` and so on. */
  get attributes(): Attributes {
    return this.people.attributes;
  }

  /** One attribute, if the people have it. Unlike `attributes`, it costs nothing on a lattice unless it is a coordinate. */
  attribute(name: string): ArrayLike<string | number> | undefined {
    return (
      this.people.attributes.get(name) ?? (/^([xyzw]|axis\d+)$/.test(name) ? this.attributes.get(name) : undefined)
    );
  }

  /** The same network with more attributes, which replace any of the same name. */
  withAttributes(attributes: Attributes): this {
    return this.with({ people: this.people.with(attributes) });
  }

  /** @internal */
  abstract with(parts: Parts): this;

  /** @internal The same contacts with no barriers, each as two arcs that can have their own. */
  abstract asArcs(): Network;

  /** A node's id: the one that it was given, else its number as text. */
  idOf(node: number): string {
    return this.people.idOf(node);
  }

  /** The node with this id, if there is one. */
  nodeOf(id: string): number | undefined {
    return this.people.nodeOf(id);
  }

  /** The number of people with whom a node is in contact, in pairs or places; the outgoing ones, if the network is directed. */
  degree(node: number): number {
    const { places } = this.people;
    let degree = places.length > 0 ? countBeside(this.people, node) : 0;
    this.forEachContact(node, (other) => {
      if (places.length === 0 || !places.some((layer) => areTogether(layer, node, other))) degree++;
    });
    return degree;
  }

  /** At each index k, the number of people who have exactly k contacts with a barrier below the cut-off. */
  abstract countByOpenDegree(cutOff: number): number[];

  /** The barrier on the way from one node to another, if they are in contact. */
  barrierOf(source: number, target: number): number | undefined {
    let found: number | undefined;
    this.forEachContact(source, (neighbour, barrier) => {
      if (neighbour === target) found = barrier;
    });
    return found;
  }

  /** Visits everyone whom a node could infect. The barrier is NaN while the network has none. */
  abstract forEachContact(node: number, visit: (neighbour: number, barrier: number) => void): void;

  /** Visits each contact once. Unless the network is directed, `source` is the lower node. */
  forEachEdge(visit: (source: number, target: number, barrier: number) => void): void {
    let source = 0;
    const visitOnce = (target: number, barrier: number): void => {
      if (this.directed || source < target) visit(source, target, barrier);
    };
    for (; source < this.nodeCount; source++) this.forEachContact(source, visitOnce);
  }

  /**
   * The same contacts with other barriers. Unless the network is directed, `source` is the lower node. A contact may be
   * asked about twice, and must get the same answer. Each of a pair's layers is asked about, and its spells share the answer.
   */
  abstract withBarriers(barrierOf: (source: number, target: number, layer?: string) => number): this;
}

export function checkHasBarriers(network: Network): void {
  if (network.hasBarriers) return;
  throw new InputError('the network has no barriers. Give it some with drawBarriers.', { setting: 'barriers' });
}

/** Throws unless this can be the barrier of a contact. */
export function checkBarrier(barrier: number, people: People, source: number, target: number): number {
  if (typeof barrier === 'number' && barrier >= 0) return barrier;
  const pair = `${quote(people.idOf(source))} and ${quote(people.idOf(target))}`;
  throw new InputError(`a barrier must be a number of at least 0, but that between ${pair} is ${quote(barrier)}.`, {
    setting: 'barriers',
  });
}

/** Whether a group has a barrier above 0. With `orPairs`, the pairs have their own too, and a group without one draws it. */
export function hasBarrierAbove0(network: Network, orPairs: boolean): boolean {
  if (network.groups.some(({ barrier }) => (barrier ?? Number(orPairs)) > 0)) return true;
  return orPairs && (network.details.links?.barriers ?? network.barriers).some((barrier) => barrier > 0);
}

/** Why a network is no fixed set of pairs and places, in words for a message. */
export function whyNotFixed({ timeSpan, groups }: Network): string | undefined {
  if (timeSpan) return 'the contacts change in time';
  return groups.length > 0 ? 'there are groups' : undefined;
}

/** The most days into which a log may be cut. */
export const MOST_LOG_DAYS = 10_000;

/** The time in contact on each day of a log, from its first contact on. It is empty without a log, or past `MOST_LOG_DAYS`. */
export function contactByDay(network: Network, day: number): number[] {
  const [from, to] = network.timeSpan ?? [0, Infinity];
  const { links } = network.details;
  const count = Math.ceil((to - from) / day);
  if (!links || !(count <= MOST_LOG_DAYS)) return [];
  const contact = new Array<number>(count).fill(0);
  for (const [spell, start] of links.starts.entries())
    for (let at = Math.max(0, Math.floor(start / day)); at < count && at * day < links.ends[spell]; at++)
      contact[at] += Math.min(links.ends[spell], (at + 1) * day) - Math.max(start, at * day);
  return contact;
}
