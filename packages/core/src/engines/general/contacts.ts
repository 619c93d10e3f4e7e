import type { Layer } from '../../model/layers.ts';
import type { Model } from '../../model/model.ts';
import { Graph } from '../../network/graph.ts';
import type { Links } from '../../network/links.ts';
import { forEachIncoming, layersOfLinks } from '../../network/neighbours.ts';
import type { Network } from '../../network/network.ts';
import type { PlaceLayer } from '../../network/places.ts';
import { fetchSpells } from './dose.ts';
import { type Exposures, PAIR, type Surroundings } from './exposures.ts';
import type { LargePlaces } from './large-places.ts';
import type { Source } from './source.ts';

/** Makes the exposures of contacts one by one: those in pairs, and in the places that `LargePlaces` leaves. */
export class Contacts {
  readonly #network: Network;
  readonly #around: Surroundings;
  readonly #exposures: Exposures;
  readonly #source: Source;
  readonly #large: LargePlaces;
  readonly #layerOfLink: Int16Array;
  readonly #inPlaces: readonly { places: PlaceLayer; barrierOf: Layer['barrierOf']; layer: number }[];
  /** The one who is susceptible again, when that is, and the end of its instant. */
  readonly #woken = { node: 0, now: 0, instant: 0 };

  constructor(
    { network, layers }: Model,
    around: Surroundings,
    exposures: Exposures,
    source: Source,
    large: LargePlaces,
  ) {
    this.#network = network;
    this.#around = around;
    this.#exposures = exposures;
    this.#source = source;
    this.#large = large;
    this.#layerOfLink = layersOfLinks(network);
    this.#inPlaces = layers.flatMap(({ places, factor, barrierOf }, layer) =>
      places && factor > 0 ? { places, barrierOf, layer } : [],
    );
  }

  /** Someone becomes infectious. */
  from(row: number, now: number): void {
    const source = this.#source.ofCase(row, now);
    const { node } = source;
    const { isSusceptible } = this.#around;
    const { links } = this.#network.details;
    if (links) fetchSpells(links, node, isSusceptible);
    else this.#network.forEachContact(node, this.#exposePair);
    for (let at = links?.offsets[node] ?? 0; links && at < links.offsets[node + 1]; at++) {
      const link = links.outgoing[at];
      const target = links.sources[link] + links.targets[link] - node;
      this.#exposures.add(source, target, link, this.#layerOfLink[links.layers[link]], 0);
    }
    for (const { places, barrierOf, layer } of this.#inPlaces) {
      const { setOf, offsets, members } = places;
      if (setOf[node] < 0 || this.#large.covers(places, node) || this.#exposures.isCutOff(source, layer)) continue;
      for (let at = offsets[setOf[node]], end = offsets[setOf[node] + 1]; at < end; at++)
        if (isSusceptible[members[at]] === 1)
          this.#exposures.add(source, members[at], PAIR, layer, barrierOf?.(node, members[at]) ?? 0);
    }
  }

  /** Someone is susceptible again, and gathers doses anew from those who are still infectious. */
  to(node: number, now: number, instant: number): void {
    const network = this.#network;
    const { links } = network.details;
    this.#woken.node = node;
    this.#woken.now = now;
    this.#woken.instant = instant;
    if (network instanceof Graph && !network.directed) this.#source.fetchAround(network.adjacency, node);
    if (network.directed) forEachIncoming(network, node, links ? this.#resumeLink : this.#resumeArc);
    else if (!links) network.forEachContact(node, this.#resumePair);
    else for (let at = links.offsets[node]; at < links.offsets[node + 1]; at++) this.#resumeLink(links.outgoing[at]);
    for (const { places, barrierOf, layer } of this.#inPlaces) {
      const { setOf, offsets, members } = places;
      if (setOf[node] < 0 || this.#large.covers(places, node)) continue;
      for (let at = offsets[setOf[node]], end = offsets[setOf[node] + 1]; at < end; at++)
        if (this.#isSource(members[at])) this.#resume(members[at], PAIR, layer, barrierOf?.(members[at], node) ?? 0);
    }
  }

  readonly #exposePair = (target: number, barrier: number): void =>
    this.#exposures.add(this.#source, target, PAIR, -1, barrier);

  readonly #resumePair = (source: number, barrier: number): void => {
    if (this.#isSource(source)) this.#resume(source, PAIR, -1, barrier);
  };

  readonly #resumeArc = (source: number): void => {
    if (this.#isSource(source))
      this.#resume(source, PAIR, -1, this.#network.barrierOf(source, this.#woken.node) as number);
  };

  readonly #resumeLink = (link: number): void => {
    const { sources, targets, layers } = this.#network.details.links as Links;
    const source = sources[link] + targets[link] - this.#woken.node;
    if (this.#isSource(source)) this.#resume(source, link, this.#layerOfLink[layers[link]], 0);
  };

  #isSource(node: number): boolean {
    return this.#source.isInfectious(node, this.#woken.instant);
  }

  #resume(node: number, link: number, layer: number, barrier: number): void {
    const source = this.#source.ofPerson(node, this.#woken.now);
    this.#exposures.add(source, this.#woken.node, link, layer, barrier);
  }
}
