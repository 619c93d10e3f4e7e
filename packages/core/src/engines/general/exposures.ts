import { EventQueue } from '../../collections/event-queue.ts';
import { COMPLETE, endOfInstant } from '../../disease/ties.ts';
import type { Planned } from '../../interventions/plan.ts';
import type { Model } from '../../model/model.ts';
import type { Absences } from './absences.ts';
import type { Cases } from './cases.ts';
import { DoseMeter } from './dose.ts';
import { Foresight } from './foresight.ts';
import type { Quorums } from './quorums.ts';
import type { Rules } from './rules.ts';
import type { Source } from './source.ts';
import type { Weights } from './weights.ts';

// The fields of an exposure. They lie side by side in one array, so that they come into the cache together.
/** A node; for a group, −1 less its number. */
const SOURCE = 0;
/** −1 while the place is free. */
const TARGET = 1;
/** Negative for a contact with one barrier, which is then in `BARRIER`. */
const LINK = 2;
const LAYER = 3;
const BARRIER = 4;
/** When the source became infectious, or the group reached its quorum; and when the source will recover. */
const BEGAN = 5;
const ENDS = 6;
/** The dose at `SINCE`, from when `FACTOR`, `ADDITION` and `SCALE` have held. The scale is the `WEIGHT` times the factors in force. */
const DOSE = 7;
const SINCE = 8;
const FACTOR = 9;
const ADDITION = 10;
const SCALE = 11;
const WEIGHT = 12;
/** When its dose will be complete; or, as a negative, when it must be looked at again. An entry in a queue counts only if it has this time. */
const DUE = 13;
/** The next exposure of the same target, and of the same source; or −1. */
const NEXT_TO = 14;
const NEXT_FROM = 15;
/** How often the target had been infected. It has ended once they are infected again. */
const TIMES = 16;
const FIELDS = 17;

/** In place of a link: a contact with one barrier. */
export const PAIR = -1;

/** Whether an intervention multiplies the dose rate for some sources only. */
const followsSources = ({ kind, effect, confinedTo }: Planned): boolean =>
  confinedTo !== undefined && (kind.greatestRateFactor?.(effect) ?? 1) !== 1;

/** The parts of a run that exposures depend on. */
export interface Surroundings {
  readonly cases: Cases;
  readonly weights: Weights;
  readonly rules: Rules;
  readonly quorums: Quorums;
  readonly absences: Absences | undefined;
  readonly isSusceptible: Uint8Array;
}

/**
 * All exposures, each with the time at which its dose will be complete if nothing changes. Those that have ended are only
 * cleared away when room runs out.
 */
export class Exposures {
  /** Those whose dose will be complete, and those whose conditions will change first. */
  readonly completions = new EventQueue();
  readonly reviews = new EventQueue();
  /** Whether it matters to a group's exposures who its infector is. */
  readonly followsInfectors: boolean;
  #data = new Float64Array(0);
  #free: number[] = [];
  /** By target and by source, the latest exposure. Keeping them costs cache misses, so each is empty unless something needs it. */
  readonly #firstTo: Int32Array;
  readonly #firstFrom: Int32Array;
  readonly #meter: DoseMeter;
  /** There is none where a rule that reacts or the prevalence can change an exposure unannounced. */
  readonly #foresight: Foresight | undefined;
  readonly #model: Model;
  readonly #transmissionTime: number;
  readonly #cases: Cases;
  readonly #weights: Weights;
  readonly #rules: Rules;
  readonly #quorums: Quorums;
  readonly #absences: Absences | undefined;
  readonly #isSusceptible: Uint8Array;

  constructor(model: Model, { cases, weights, rules, quorums, absences, isSusceptible }: Surroundings) {
    const { network, plans, hasStages, infectiousness } = model;
    const responds = plans.some(({ abilities }) => abilities.responds);
    this.followsInfectors =
      network.groups.length > 0 && (hasStages || responds || !infectiousness.areAllOne || plans.some(followsSources));
    const isLookedUp = responds || this.followsInfectors || plans.some(({ kind }) => kind.reacts);
    this.#firstTo = new Int32Array(isLookedUp ? network.nodeCount : 0).fill(-1);
    this.#firstFrom = new Int32Array(responds ? network.nodeCount : 0).fill(-1);
    this.#meter = new DoseMeter(model, cases);
    const isForeseeable = !isLookedUp && !rules.watchesPrevalence;
    this.#foresight = isForeseeable ? new Foresight(model, rules, this.#meter, this.completions) : undefined;
    this.#model = model;
    this.#transmissionTime = model.disease.transmissionTime;
    this.#cases = cases;
    this.#weights = weights;
    this.#rules = rules;
    this.#quorums = quorums;
    this.#absences = absences;
    this.#isSusceptible = isSusceptible;
  }

  /** Whether a source is away for so long that it needs no exposures on a layer. */
  isCutOff({ node, now, ends }: Source, layer: number): boolean {
    return this.#absences?.cutsOff(node, layer, now, now, ends) ?? false;
  }

  /** The `dose` is given where it has been drawn already. */
  add(source: Source, target: number, link: number, layer: number, barrier: number, dose?: number): void {
    if (this.#isSusceptible[target] === 0) return;
    const { node, now } = source;
    const weight = this.#weightOf(source, target, layer, dose);
    if (weight === 0 || weight * source.most < COMPLETE) return;
    if (this.#absences?.cutsOff(target, layer, now, now, source.ends)) return;
    if (node >= 0 && this.#foresight?.settle(source, target, link, layer, barrier, weight)) return;
    if (this.#free.length === 0) this.#makeRoom(now);
    const at = this.#free.pop() as number;
    const data = this.#data;
    data[at + SOURCE] = node;
    data[at + TARGET] = target;
    data[at + LINK] = link;
    data[at + LAYER] = layer;
    data[at + BARRIER] = barrier;
    data[at + BEGAN] = source.began;
    data[at + ENDS] = source.ends;
    data[at + TIMES] = this.#cases.wanes ? this.#cases.times[target] : 0;
    data[at + WEIGHT] = weight;
    data[at + DOSE] = 0;
    data[at + SINCE] = now;
    data[at + DUE] = Number.NaN;
    this.#list(at);
    this.#review(at, now);
  }

  /** Takes the next entry of `completions`. Tells `infect` of it, unless it no longer counts. */
  takeCompletion(infect: (target: number, source: number, layer: number) => void): void {
    const time = this.completions.nextTime;
    const at = this.completions.pop();
    const data = this.#data;
    if (at < 0) {
      if (this.#isSusceptible[~at] === 1) this.#foresight?.take(~at, time, infect);
    } else if (data[at + DUE] === time && this.#isLive(at, time)) {
      infect(data[at + TARGET], data[at + SOURCE], data[at + LAYER]);
    }
  }

  takeReview(now: number): void {
    const time = this.reviews.nextTime;
    const at = this.reviews.pop();
    if (this.#data[at + DUE] === -time) this.#review(at, now);
  }

  /** The rules have changed for everyone. */
  reviewAll(now: number): void {
    for (let at = 0; at < this.#data.length; at += FIELDS) this.#review(at, now);
  }

  /** For a change that starts `from` a time. */
  reviewTarget(target: number, now: number, from = now): void {
    const data = this.#data;
    for (let at = this.#firstTo[target], kept = -1; at >= 0; at = data[at + NEXT_TO] | 0) {
      // Those whose source has recovered leave the list, since each would cost a miss of the cache every time.
      if (data[at + ENDS] > now) kept = at;
      else if (kept < 0) this.#firstTo[target] = data[at + NEXT_TO];
      else data[kept + NEXT_TO] = data[at + NEXT_TO];
      if (this.#lastsUntil(at, from)) this.#review(at, now);
    }
  }

  /** Those of one infection end together, and those of earlier ones come later in the list. */
  reviewSource(source: number, now: number, from: number): void {
    const data = this.#data;
    for (let at = this.#firstFrom[source]; at >= 0 && data[at + ENDS] > from; at = data[at + NEXT_FROM] | 0)
      if (this.#lastsUntil(at, from)) this.#review(at, now);
  }

  reviewGroup(group: number, now: number): void {
    for (const member of this.#model.network.groups[group].members)
      for (let at = this.#firstTo[member]; at >= 0; at = this.#data[at + NEXT_TO])
        if (this.#data[at + SOURCE] === -1 - group) this.#review(at, now);
  }

  /** Whether any dose could be completed under the mildest conditions that the interventions can still bring. */
  canComplete(now: number): boolean {
    const data = this.#data;
    for (let at = 0; at < data.length; at += FIELDS) {
      if (!this.#isLive(at, now)) continue;
      const source = data[at + SOURCE];
      if (source < 0 && this.followsInfectors) return true;
      const mildest = this.#rules.mildest(source, data[at + TARGET], data[at + LAYER], data[at + BEGAN], now);
      this.#meter.prepare(data[at + DOSE], mildest.factor, mildest.addition, data[at + WEIGHT] * mildest.rateFactor);
      if (this.#run(at, data[at + ENDS]) < Infinity) return true;
    }
    return this.completions.size > 0;
  }

  /** Someone is susceptible again. */
  wake(target: number): void {
    this.#foresight?.forget(target);
  }

  #weightOf(source: Source, target: number, layer: number, dose?: number): number {
    const weights = this.#weights;
    if (weights.areAllOne) return 1;
    const group = -1 - source.node;
    return group >= 0
      ? weights.ofGroup(group, target, this.#quorums.losses[group])
      : weights.ofPair(source, target, layer, dose);
  }

  #list(at: number): void {
    if (this.#firstTo.length === 0) return;
    const data = this.#data;
    const target = data[at + TARGET] | 0;
    data[at + NEXT_TO] = this.#firstTo[target];
    this.#firstTo[target] = at;
    if (this.#firstFrom.length === 0 || data[at + SOURCE] < 0) return;
    data[at + NEXT_FROM] = this.#firstFrom[data[at + SOURCE]];
    this.#firstFrom[data[at + SOURCE]] = at;
  }

  #isLive(at: number, now: number): boolean {
    const data = this.#data;
    const source = data[at + SOURCE];
    const target = data[at + TARGET];
    if (target < 0 || data[at + ENDS] <= now || this.#isSusceptible[target] === 0) return false;
    if (this.#cases.wanes && this.#cases.times[target] !== data[at + TIMES]) return false;
    return source >= 0 || this.#quorums.since[-1 - source] === data[at + BEGAN];
  }

  /** Whether, as things stand, it neither ends, is complete nor is looked at again before a time. */
  #lastsUntil(at: number, time: number): boolean {
    return this.#data[at + ENDS] > time && !(Math.abs(this.#data[at + DUE]) < time);
  }

  /** It matters only with stages, and else spares a cache miss. */
  #rowOf(source: number): number {
    return source >= 0 && this.#model.hasStages ? this.#cases.rowOf[source] : -1;
  }

  #run(at: number, to: number): number {
    const data = this.#data;
    return this.#meter.run(this.#rowOf(data[at + SOURCE]), data[at + LINK], data[at + BARRIER], data[at + SINCE], to);
  }

  /** Brings the dose up to date if the conditions have changed, and finds when it will be complete under the present ones. */
  #review(at: number, now: number): void {
    if (!this.#isLive(at, now)) return;
    const data = this.#data;
    const meter = this.#meter;
    const rules = this.#rules;
    const source = data[at + SOURCE];
    const instant = endOfInstant(now, this.#transmissionTime);
    const infector = source < 0 && this.followsInfectors ? this.#quorums.infectorIn(-1 - source) : source;
    const conditions = rules.weigh(source, infector, data[at + TARGET], data[at + LAYER], data[at + BEGAN], instant);
    const { factor, addition, changesAt } = conditions;
    let scale = data[at + WEIGHT] * conditions.rateFactor;
    if (infector !== source)
      scale *= this.#model.infectiousness.of(infector) * this.#cases.infectiousnessOf(infector, instant);
    const hasChanged = factor !== data[at + FACTOR] || addition !== data[at + ADDITION] || scale !== data[at + SCALE];
    if (data[at + SINCE] < now && (data[at + LINK] >= 0 || hasChanged)) {
      meter.prepare(data[at + DOSE], data[at + FACTOR], data[at + ADDITION], data[at + SCALE]);
      this.#run(at, now);
      data[at + DOSE] = Math.min(1, meter.dose);
      data[at + SINCE] = now;
    }
    data[at + FACTOR] = factor;
    data[at + ADDITION] = addition;
    data[at + SCALE] = scale;

    meter.prepare(data[at + DOSE], factor, addition, scale);
    // At the next change of schedule everything is reviewed, so there is no need to look beyond it.
    const time = this.#run(at, Math.min(data[at + ENDS], changesAt, rules.nextChange));
    // Recovery wins a tie.
    const isInTime = endOfInstant(time, this.#transmissionTime) < data[at + ENDS];
    const due = isInTime ? time : changesAt < data[at + ENDS] ? -changesAt : Number.NaN;
    if (due === data[at + DUE]) return;
    data[at + DUE] = due;
    if (isInTime) this.completions.push(time, at);
    else if (!Number.isNaN(due) && !this.#isOverAt(at, now, changesAt)) this.reviews.push(changesAt, at);
  }

  /** Whether either of a pair is cut off from a time until the source recovers. Then no dose will matter, and no review. */
  #isOverAt(at: number, now: number, time: number): boolean {
    const data = this.#data;
    const absences = this.#absences;
    if (!absences || data[at + SOURCE] < 0) return false;
    const layer = data[at + LAYER];
    const ends = data[at + ENDS];
    return (
      absences.cutsOff(data[at + SOURCE], layer, now, time, ends) ||
      absences.cutsOff(data[at + TARGET], layer, now, time, ends)
    );
  }

  /** Frees the exposures that can no longer matter, and doubles the room unless that frees half of it. */
  #makeRoom(now: number): void {
    let data = this.#data;
    for (let at = 0; at < data.length && this.#firstTo.length > 0; at += FIELDS) {
      this.#firstTo[data[at + TARGET]] = -1;
      if (this.#firstFrom.length > 0 && data[at + SOURCE] >= 0) this.#firstFrom[data[at + SOURCE]] = -1;
    }
    for (let at = 0; at < data.length; at += FIELDS) {
      if (!this.#isLive(at, now)) {
        data[at + TARGET] = -1;
        this.#free.push(at);
      } else {
        this.#list(at);
      }
    }
    if (2 * FIELDS * this.#free.length > data.length) return;
    const { length } = data;
    data = new Float64Array(Math.max(64 * FIELDS, 2 * length)).fill(-1);
    data.set(this.#data);
    for (let at = length; at < data.length; at += FIELDS) this.#free.push(at);
    this.#data = data;
  }
}
