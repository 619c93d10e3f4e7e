import { endOfInstant } from '../../disease/ties.ts';
import { rateAcross, Transmission } from '../../disease/transmission.ts';
import type { Model } from '../../model/model.ts';
import { Courses } from '../courses.ts';
import { DoseMeter } from '../general/dose.ts';
import { hasNoWeights } from '../general/weights.ts';
import {
  contactBarriers,
  contactKnown,
  contactLayers,
  contactSlots,
  contactSources,
  contactTargets,
  contactTimes,
  contactWeights,
  sourceEnds,
  sourceNodes,
  sourceOnsets,
  UNLESS,
} from './batch.ts';
import type { Sources } from './sources.ts';
import { openPlaces, passStretches } from './stretch-passes.ts';
import type { Timeline } from './timeline.ts';

/** Works out when each contact of a batch transmits, or `Infinity`. Its arithmetic is the general engine's, step for step. */
export class Arrivals {
  readonly #model: Model;
  readonly #transmission: Transmission;
  readonly #isWeighted: boolean;
  readonly #timeline: Timeline;
  readonly #meter: DoseMeter | undefined;
  readonly #last: number;

  constructor(model: Model, sources: Sources, timeline: Timeline, last: number) {
    const isSteady = model.plans.length === 0 && !model.hasStages && !model.network.timeSpan;
    this.#model = model;
    this.#transmission = new Transmission(model.disease);
    this.#isWeighted = !hasNoWeights(model);
    this.#timeline = timeline;
    this.#meter = isSteady ? undefined : new DoseMeter(model, sources.courses ?? new Courses(model));
    this.#last = last;
  }

  /** With `areLinks`, the slots are links. */
  find(count: number, areLinks: boolean): void {
    if (this.#model.traits.isStatic) this.#byCutOff(count);
    else if (!this.#meter) this.#atOneRate(count);
    else if (areLinks || this.#model.hasStages)
      for (let at = 0; at < count; at++) this.#gatherWhole(at, areLinks ? contactSlots[at] : -1);
    else {
      if (!this.#isWeighted) contactWeights.fill(1, 0, count);
      const open = passStretches(this.#model, this.#timeline, count, this.#last);
      for (let row = 0; row < open; row++) this.#gatherWhole(openPlaces[row], -1);
    }
  }

  #gatherWhole(at: number, link: number): void {
    contactTimes[at] = this.gather(at, link, sourceOnsets[contactSources[at]], sourceEnds[contactSources[at]]);
  }

  /** When a contact's dose is complete, if it is gathered from one time to another, across whatever changes meanwhile. */
  gather(at: number, link: number, from: number, ends: number): number {
    const meter = this.#meter;
    const source = contactSources[at];
    const barrier = contactBarriers[at];
    const weight = this.#isWeighted ? contactWeights[at] : 1;
    const { law, infectivity, transmissionTime } = this.#model.disease;
    if (!meter) return arrivalAtRate(from, ends, rateAcross(barrier, infectivity, law) * weight, transmissionTime);
    const giveUp = Math.min(ends, contactKnown[at]);
    let dose = 0;
    let since = from;
    let factor = 1;
    let addition = 0;
    let scale = 1;
    for (let now = from; now < giveUp && now <= this.#last; ) {
      const instant = endOfInstant(now, transmissionTime);
      const stretch = this.#timeline.at(instant);
      const conditions =
        stretch.shared ??
        stretch.weigh(sourceNodes[source], contactTargets[at], contactLayers[at], sourceOnsets[source], instant);
      const hasChanged =
        conditions.factor !== factor || conditions.addition !== addition || weight * conditions.rateFactor !== scale;
      if (since < now && (link >= 0 || hasChanged)) {
        // The last run ended at `now`, so the meter has the dose until then.
        dose = Math.min(1, meter.dose);
        since = now;
      }
      factor = conditions.factor;
      addition = conditions.addition;
      scale = weight * conditions.rateFactor;
      now = Math.min(ends, conditions.changesAt, stretch.until);
      meter.prepare(dose, factor, addition, scale);
      const time = meter.run(source, link, barrier, since, now);
      // Recovery wins a tie.
      if (endOfInstant(time, transmissionTime) < ends) return time;
    }
    return Infinity;
  }

  #byCutOff(count: number): void {
    const transmission = this.#transmission;
    const { cutOff } = transmission;
    for (let at = 0; at < count; at++) {
      const barrier = contactBarriers[at];
      contactTimes[at] = barrier < cutOff ? transmission.arrival(sourceOnsets[contactSources[at]], barrier) : Infinity;
    }
  }

  /** A loop of its own for each division lets more of them overlap. */
  #atOneRate(count: number): void {
    const { law, infectivity, transmissionTime } = this.#model.disease;
    for (let at = 0; at < count; at++) contactTimes[at] = rateAcross(contactBarriers[at], infectivity, law);
    if (this.#isWeighted) for (let at = 0; at < count; at++) contactTimes[at] *= contactWeights[at];
    for (let at = 0; at < count; at++) {
      const source = contactSources[at];
      contactTimes[at] = arrivalAtRate(sourceOnsets[source], sourceEnds[source], contactTimes[at], transmissionTime);
    }
  }
}

function arrivalAtRate(from: number, ends: number, rate: number, transmissionTime: number): number {
  const time = from + transmissionTime / rate;
  return rate > 0 ? time + UNLESS[+(endOfInstant(time, transmissionTime) < ends)] : Infinity;
}
