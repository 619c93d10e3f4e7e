import type { Planned } from '../../interventions/plan.ts';
import type { Network } from '../../network/network.ts';
import type { Period } from '../../outbreak/outbreak.ts';

/** One intervention as it stands at present. Its times are counted from the start of the run. */
interface Rule extends Planned {
  /** Whether its schedule is on, and whether the prevalence has set it off. It holds when both are. */
  isDue: boolean;
  isSetOff: boolean;
  holds: boolean;
  factor: number;
  /** When its schedule or its factor next changes. */
  nextChange: number;
  /** When its schedule ends the present stretch. */
  dueUntil: number;
  /** By node, those on whom it acts: for a ring, those reached so far. */
  readonly marks: Uint8Array | undefined;
  period: { -readonly [Key in keyof Period]: Period[Key] } | undefined;
}

/** The interventions of one run: which hold now, and what that does to an exposure. */
export class Rules {
  readonly all: readonly Rule[];
  readonly periods: Period[] = [];
  /** By node, when a vaccine first held. There is none unless something vaccinates. */
  readonly vaccinatedAt: Float64Array | undefined;
  /** When a schedule next changes. */
  nextChange = Infinity;
  /** What `weigh` has found: the factor of the infectivity, the addition to the barrier, and when isolation will change that. */
  factor = 1;
  addition = 0;
  changesAt = Infinity;
  readonly #start: number;
  readonly #watchesPrevalence: boolean;
  #holding: readonly Rule[] = [];

  constructor({ nodeCount }: Network, plans: readonly Planned[], start: number) {
    this.#start = start;
    this.#watchesPrevalence = plans.some(({ timing }) => (timing.startAt ?? timing.stopAt) !== undefined);
    this.all = plans.map((plan) => {
      const { effect, timing } = plan;
      const marks =
        effect.on === 'contacts' ? plan.confinedTo : effect.on === 'ring' ? new Uint8Array(nodeCount) : effect.people;
      return {
        ...plan,
        marks,
        isDue: false,
        isSetOff: !timing.startAt,
        holds: false,
        factor: 1,
        nextChange: 0,
        dueUntil: Infinity,
        period: undefined,
      };
    });
    this.nextChange = plans.length > 0 ? 0 : Infinity;
    this.vaccinatedAt = plans.some(({ effect }) => effect.on === 'targets' || effect.on === 'ring')
      ? new Float64Array(nodeCount).fill(Infinity)
      : undefined;
  }

  /** Moves the schedules on, through the instant that ends at `limit`. Tells whether any was due. */
  advance(now: number, limit: number): boolean {
    if (this.nextChange > limit) return false;
    for (const rule of this.all) if (rule.nextChange <= limit) this.#schedule(rule, limit);
    this.nextChange = Math.min(...this.all.map(({ nextChange }) => nextChange));
    this.#settle(now);
    return true;
  }

  /** Starts and stops what follows the share of people who are infectious. Tells whether any did. */
  follow(now: number, prevalence: number): boolean {
    if (!this.#watchesPrevalence) return false;
    let hasChanged = false;
    for (const rule of this.all) {
      const { startAt = 0, stopAt = -1 } = rule.timing;
      const isSetOff = rule.isSetOff ? prevalence > stopAt : prevalence >= startAt;
      hasChanged ||= isSetOff !== rule.isSetOff;
      rule.isSetOff = isSetOff;
    }
    if (hasChanged) this.#settle(now);
    return hasChanged;
  }

  /** Works out `factor`, `addition` and `changesAt` for one exposure. A group's has no source, and the layer −1. */
  weigh(source: number, target: number, layer: number, infectiousAt: number, limit: number): void {
    let factor = 1;
    let addition = 0;
    let changesAt = Infinity;
    for (const { effect, marks, layer: only, factor: own } of this.#holding) {
      if (effect.on === 'contacts') {
        if ((only >= 0 && only !== layer) || (marks && marks[target] !== 1 && (source < 0 || marks[source] !== 1)))
          continue;
        factor *= own;
        addition += effect.add ?? 0;
      } else if (effect.on === 'sources') {
        if (source < 0 || marks?.[source] !== 1) continue;
        if (infectiousAt + effect.after <= limit) addition += effect.add;
        else changesAt = Math.min(changesAt, infectiousAt + effect.after);
      } else if (effect.on !== 'recovery' && marks?.[target] === 1) addition += effect.add;
    }
    this.factor = factor;
    this.addition = addition;
    this.changesAt = changesAt;
  }

  /** What the recovery time of someone who becomes infectious now is multiplied by. */
  recoveryFactor(node: number): number {
    let factor = 1;
    for (const { effect } of this.#holding)
      if (effect.on === 'recovery' && effect.people[node] === 1) factor *= effect.factor;
    return factor;
  }

  #schedule(rule: Rule, limit: number): void {
    const { timing, effect } = rule;
    const { every = Infinity, lasting = Infinity } = timing;
    const [from, until] = [timing.from ?? this.#start, timing.until ?? Infinity].map((time) => time - this.#start);
    const round = every < Infinity ? from + every * Math.floor((limit - from) / every) : from;
    rule.isDue = from <= limit && limit < until && (limit < round + lasting || lasting === every);
    rule.dueUntil = Math.min(until, lasting === every ? Infinity : round + lasting);
    const changes =
      limit < from ? [from] : limit < until ? [until, round + lasting, round + every, round + 2 * every] : [];
    rule.factor = effect.on === 'contacts' ? (effect.factor ?? 1) : 1;
    if (effect.on === 'contacts' && effect.varying && rule.isDue) {
      const { step, factorAt } = effect.varying;
      const phase = this.#start % step;
      const begun = step * Math.floor((limit + phase) / step) - phase;
      rule.factor *= factorAt(this.#start + begun + step / 2);
      changes.push(begun + step, begun + 2 * step);
    }
    rule.nextChange = Math.min(...changes.filter((time) => time > limit));
  }

  #settle(now: number): void {
    for (const rule of this.all) {
      if (rule.holds === (rule.isDue && rule.isSetOff)) continue;
      rule.holds = !rule.holds;
      if (rule.period && !rule.holds) rule.period.until = this.#start + now;
      if (!rule.holds) continue;
      if (!rule.period && rule.effect.on === 'targets')
        rule.marks?.forEach((isMarked, node) => void (isMarked && this.vaccinate(node, now)));
      rule.period = {
        intervention: rule.place,
        name: rule.name,
        from: this.#start + now,
        until: this.#start + rule.dueUntil,
      };
      this.periods.push(rule.period);
    }
    this.#holding = this.all.filter(({ holds }) => holds);
  }

  vaccinate(node: number, now: number): void {
    if (this.vaccinatedAt) this.vaccinatedAt[node] = Math.min(this.vaccinatedAt[node], this.#start + now);
  }
}
