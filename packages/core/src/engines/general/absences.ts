import { checkNumber, InputError, quote, suggest } from '@infection-percolation/settings';
import { groupBy } from '../../collections/group-by.ts';
import { resized } from '../../collections/resized.ts';
import type { Absence, Conditions } from '../../interventions/effects/rule.ts';
import { layerNamed } from '../../network/neighbours.ts';
import type { Network } from '../../network/network.ts';
import type { Stays } from '../../outbreak/states.ts';
import { nodesOf } from '../../people/choose.ts';

/** An absence as it was asked for, checked. */
interface Terms {
  readonly after: number;
  readonly length: number;
  readonly factor: number;
  readonly except: Absence['except'];
  /** For no layer, and then for each: whether the factor applies. */
  readonly applies: readonly boolean[];
}

// The fields of an absence, side by side, so that one costs one miss of the cache.
const FROM = 0;
const UNTIL = 1;
/** A place among the terms. */
const TERMS = 2;
/** Another of the same person's absences that may not be over, or 0. */
const EARLIER = 3;
const FIELDS = 4;

const sink = new Float64Array(1);

const KEYS = ['for', 'after', 'factor', 'except'];

/** A module may change one object from call to call. */
const isAsChecked = (terms: Terms, { after = 0, for: length, factor = 0, except }: Absence): boolean =>
  terms.after === after && terms.length === length && terms.factor === factor && terms.except === except;

/** Who is away when. An absence needs no event: an exposure asks when it next changes. */
export class Absences {
  readonly #network: Network;
  readonly #checked = new WeakMap<Absence, number>();
  readonly #terms: Terms[] = [];
  /** For no layer, and then for each: 1 once any terms apply to it. */
  readonly #isFelt: Uint8Array;
  /** By node, the absence that was asked for last, or zeros; and after those, all the others. */
  #data: Float64Array;
  /** Whose those others are. */
  readonly #owners: number[] = [];
  /** Those whose absences may not be over. They are kept only once someone has asked for them. */
  #absent: Set<number> | undefined;
  /** Tracing asks for the same absence many times in a row. */
  #recent: Absence | undefined;
  #recentTerms = 0;

  constructor(network: Network) {
    this.#network = network;
    this.#data = new Float64Array((network.nodeCount + 64) * FIELDS);
    this.#isFelt = new Uint8Array(network.layers.length + 1);
  }

  /** Gives from when it may change an exposure unannounced, or `Infinity`. One that only prolongs another does not: they wait for that one's end. */
  add(node: number, absence: Absence, now: number, instant: number): number {
    const place = this.#termsOf(absence);
    const { after, length, factor } = this.#terms[place];
    const from = now + after;
    if (length === 0) return Infinity;
    for (let at = this.#firstOpen(node, instant); at >= 0; at = this.#nextOpen(at, instant)) {
      if (this.#data[at + TERMS] !== place || this.#data[at + UNTIL] < from) continue;
      this.#data[at + UNTIL] = from + length;
      return Infinity;
    }
    this.#absent?.add(node);
    const at = node * FIELDS;
    if (this.#data[at + UNTIL] > 0) this.#setAside(node, instant);
    this.#data[at + FROM] = from;
    this.#data[at + UNTIL] = from + length;
    this.#data[at + TERMS] = place;
    return factor === 1 ? Infinity : from;
  }

  /** Reads people's last absences, only to bring them into the cache. In so short a loop the misses overlap. */
  fetch(nodes: readonly number[]): void {
    const data = this.#data;
    let sum = 0;
    for (let at = 0; at < nodes.length; at++) sum += data[nodes[at] * FIELDS + UNTIL];
    sink[0] = sum;
  }

  isAway(node: number, instant: number): boolean {
    for (let at = this.#firstOpen(node, instant); at >= 0; at = this.#nextOpen(at, instant))
      if (this.#data[at + FROM] <= instant) return true;
    return false;
  }

  listAway(instant: number): number[] {
    this.#absent ??= new Set(nodesOf(this.#network).filter((node) => this.#firstOpen(node, instant) >= 0));
    for (const node of this.#absent) if (this.#firstOpen(node, instant) < 0) this.#absent.delete(node);
    return [...this.#absent].filter((node) => this.isAway(node, instant));
  }

  /** Whether one absence cuts someone off on a layer for all of a time. None is ever taken back, so no exposure is needed then. */
  cutsOff(node: number, layer: number, now: number, from: number, to: number): boolean {
    const data = this.#data;
    for (let at = this.#firstOpen(node, now); at >= 0; at = this.#nextOpen(at, now)) {
      if (data[at + UNTIL] < to || data[at + FROM] > from) continue;
      const { factor, applies } = this.#terms[data[at + TERMS] | 0];
      if (factor === 0 && applies[layer + 1]) return true;
    }
    return false;
  }

  /** Puts the lowest factor of either person into the conditions of an exposure. */
  weigh(conditions: Conditions): void {
    const { infector, target, layer } = conditions;
    if (this.#isFelt[layer + 1] === 0) return;
    conditions.rateFactor *= Math.min(this.#factorOf(infector, conditions), this.#factorOf(target, conditions));
  }

  /** Each person's times away, in the order of the ids, with those that overlap joined. */
  stays(start: number): Required<Stays> {
    const data = this.#data;
    const { nodeCount, people } = this.#network;
    const owners = this.#owners;
    const { offsets, items } = groupBy(nodeCount, (put) => {
      for (let other = 0; other < owners.length; other++) put(owners[other], (nodeCount + other) * FIELDS);
      for (let node = 0; node < nodeCount; node++) if (data[node * FIELDS + UNTIL] > 0) put(node, node * FIELDS);
    });
    const count = items.length;
    const [node, from, until] = [new Int32Array(count), new Float64Array(count), new Float64Array(count)];
    let last = -1;
    for (let rank = 0; rank < nodeCount; rank++) {
      const person = people.nodeAt(rank);
      const first = offsets[person];
      const end = offsets[person + 1];
      this.#sortByStart(items, first, end);
      for (let item = first; item < end; item++) {
        const at = items[item];
        if (item === first || start + data[at + FROM] > until[last]) {
          node[++last] = person;
          from[last] = until[last] = start + data[at + FROM];
        }
        until[last] = Math.max(until[last], start + data[at + UNTIL]);
      }
    }
    return { node: node.slice(0, last + 1), from: from.slice(0, last + 1), until: until.slice(0, last + 1) };
  }

  /** By insertion, since a person's absences are all but in order as they were asked for. */
  #sortByStart(items: Int32Array, first: number, end: number): void {
    const data = this.#data;
    for (let next = first + 1; next < end; next++) {
      const at = items[next];
      let hole = next;
      for (; hole > first && data[items[hole - 1] + FROM] > data[at + FROM]; hole--) items[hole] = items[hole - 1];
      items[hole] = at;
    }
  }

  #factorOf(node: number, conditions: Conditions): number {
    const data = this.#data;
    let factor = 1;
    for (let at = this.#firstOpen(node, conditions.now); at >= 0; at = this.#nextOpen(at, conditions.now)) {
      const terms = this.#terms[data[at + TERMS] | 0];
      if (!terms.applies[conditions.layer + 1]) continue;
      const hasBegun = data[at + FROM] <= conditions.now;
      if (hasBegun) factor = Math.min(factor, terms.factor);
      conditions.changesAt = Math.min(conditions.changesAt, data[at + (hasBegun ? UNTIL : FROM)]);
    }
    return factor;
  }

  /** The first of a person's absences that is not over, or −1. */
  #firstOpen(node: number, now: number): number {
    return this.#data[node * FIELDS + UNTIL] > now ? node * FIELDS : this.#nextOpen(node * FIELDS, now);
  }

  /** The next such. Those that it passes over leave the person's list. */
  #nextOpen(at: number, now: number): number {
    const data = this.#data;
    for (let next = data[at + EARLIER] | 0; next > 0; next = data[next + EARLIER] | 0) {
      if (data[next + UNTIL] > now) return next;
      data[at + EARLIER] = data[next + EARLIER];
    }
    return -1;
  }

  /** Moves a person's last absence to the others. */
  #setAside(node: number, now: number): void {
    const from = node * FIELDS;
    const to = (this.#network.nodeCount + this.#owners.push(node) - 1) * FIELDS;
    if (to >= this.#data.length) this.#data = resized(this.#data, 2 * to);
    const data = this.#data;
    for (let field = 0; field < FIELDS; field++) data[to + field] = data[from + field];
    if (data[to + UNTIL] > now) data[from + EARLIER] = to;
  }

  #termsOf(absence: Absence): number {
    const known = absence === this.#recent && absence ? this.#recentTerms : this.#checked.get(absence);
    this.#recentTerms = known !== undefined && isAsChecked(this.#terms[known], absence) ? known : this.#check(absence);
    this.#recent = absence;
    return this.#recentTerms;
  }

  #check(absence: Absence): number {
    if (typeof absence !== 'object' || absence === null || !Array.isArray(absence.except ?? []))
      throw new InputError(`an absence is written as in { for: 7, except: ['home'] }, but is ${quote(absence)}.`);
    const stray = Object.keys(absence).find((key) => !KEYS.includes(key));
    if (stray) throw new InputError(`an absence has no ${quote(stray)}. ${suggest(stray, KEYS)}`);
    const factor = checkNumber('the factor of an absence', absence.factor ?? 0, { min: 0, max: 1 });
    const spared = (absence.except ?? []).map((name) => (name === '' ? -1 : layerNamed(this.#network, name)));
    const terms = {
      after: checkNumber('the "after" of an absence', absence.after ?? 0, { min: 0 }),
      length: checkNumber('the "for" of an absence', absence.for, { min: 0 }),
      factor,
      except: absence.except,
      applies: ['', ...this.#network.layers].map((_, at) => factor !== 1 && !spared.includes(at - 1)),
    };
    for (const [at, applies] of terms.applies.entries()) this.#isFelt[at] |= Number(applies);
    this.#checked.set(absence, this.#terms.length);
    return this.#terms.push(terms) - 1;
  }
}
