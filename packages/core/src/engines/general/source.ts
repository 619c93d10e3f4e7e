import type { Adjacency } from '../../network/adjacency.ts';
import type { Cases } from './cases.ts';
import type { Weights } from './weights.ts';

/** What is remembered of a person's latest infection. It lies side by side, and so costs one miss of the cache in place of five. */
const [ENDS, BEGAN, ROW, KEY, FIELDS] = [0, 1, 2, 3, 4];

const sink = new Float64Array(1);

/** The one from whom exposures are being added. A run has one, which is overwritten for each. */
export class Source {
  /** A node; for a group, −1 less its number. */
  node = 0;
  /** Those of the infection. A group's row is −1. */
  row = 0;
  key = 0;
  began = 0;
  now = 0;
  ends = 0;
  /** No exposure gathers more than this times its weight. */
  most = Infinity;
  /** It is kept only where immunity wanes. */
  readonly #latest: Float64Array;
  readonly #cases: Cases;
  readonly #weights: Weights;
  readonly #hasStages: boolean;
  /** The end of the run. */
  readonly #last: number;

  constructor(
    { cases, weights }: { readonly cases: Cases; readonly weights: Weights },
    hasStages: boolean,
    last: number,
  ) {
    this.#latest = new Float64Array(cases.wanes ? FIELDS * cases.rowOf.length : 0);
    this.#hasStages = hasStages;
    this.#cases = cases;
    this.#weights = weights;
    this.#last = last < Number.MAX_VALUE ? last : Infinity;
  }

  /** An infection, from now until it `ends`. */
  ofCase(row: number, now: number, ends = this.#cases.recovered[row]): this {
    const { node, key, infectious } = this.#cases;
    return this.#of(node[row], row, key[row], infectious[row], now, ends);
  }

  /** Notes an infection that becomes infectious, for `isInfectious` and `ofPerson`. */
  remember(row: number): void {
    const { node, key, infectious, recovered } = this.#cases;
    const at = FIELDS * node[row];
    this.#latest[at + ENDS] = recovered[row];
    this.#latest[at + BEGAN] = infectious[row];
    this.#latest[at + ROW] = row;
    this.#latest[at + KEY] = key[row];
  }

  /** Reads what `isInfectious` will of a node's contacts, only to bring it into the cache. With no branch in the way, the misses overlap. */
  fetchAround({ offsets, targets }: Adjacency, node: number): void {
    const latest = this.#latest;
    let sum = 0;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) sum += latest[FIELDS * targets[slot]];
    sink[0] = sum;
  }

  isInfectious(node: number, instant: number): boolean {
    return this.#latest[FIELDS * node + ENDS] > instant;
  }

  /** Someone who is infectious, from now on. */
  ofPerson(node: number, now: number): this {
    const latest = this.#latest;
    const at = FIELDS * node;
    return this.#of(node, latest[at + ROW] | 0, latest[at + KEY] | 0, latest[at + BEGAN], now, latest[at + ENDS]);
  }

  /** A group that has had its quorum `since` a time. */
  ofGroup(group: number, since: number, now: number): this {
    this.node = -1 - group;
    this.row = -1;
    this.began = since;
    this.now = now;
    this.ends = this.most = Infinity;
    return this;
  }

  #of(node: number, row: number, key: number, began: number, now: number, ends: number): this {
    const { areAllOne, fastest } = this.#weights;
    this.node = node;
    this.row = row;
    this.key = key;
    this.began = Math.min(now, began);
    this.now = now;
    this.ends = ends;
    const end = Math.min(ends, this.#last);
    // Without stages the supply is the time itself, which spares several misses of the cache.
    this.most = areAllOne
      ? Infinity
      : fastest * (this.#hasStages ? this.#cases.supplyOf(row, now, end) : Math.max(0, end - now));
    return this;
  }
}
