import { keyedDraws, partitionPoint } from '@infection-percolation/distributions';
import { type Actions, type Case, Conditions, type Rule, type RunControls } from '../../interventions/effects/rule.ts';
import type { Planned } from '../../interventions/plan.ts';
import { checkPace, scheduleAt } from '../../interventions/schedule.ts';
import type { Model } from '../../model/model.ts';
import type { Period } from '../../outbreak/outbreak.ts';
import type { Absences } from './absences.ts';

/** One intervention as it stands at present. Its times are counted from the start of the run. */
interface Entry {
  readonly plan: Planned;
  readonly rule: Rule;
  /** Whether its schedule is on, and whether the prevalence has triggered it. It holds when both are. */
  isDue: boolean;
  isTriggered: boolean;
  holds: boolean;
  /** When its schedule or its rule next changes. */
  nextChange: number;
  /** When its schedule ends the present stretch. */
  dueUntil: number;
  /** How often its schedule has changed, and when it first did after the start. */
  changes: number;
  firstChange: number;
  /** How many people its `where` allows, and how many of them are infectious. Only the prevalence needs them. */
  readonly people: number;
  infectious: number;
  period: (Omit<Period, 'until'> & { until: number }) | undefined;
}

/** What the rest of the engine does for the rules. */
interface Services extends Pick<RunControls, 'hasten' | 'partnersOf'> {
  timer(plan: Planned, ...own: Parameters<RunControls['timer']>): ReturnType<RunControls['timer']>;
  readonly actions: Actions;
  readonly absences: Absences | undefined;
}

/** The most by which an intervention may help the disease. */
function mildestOf({
  kind,
  effect,
}: Pick<Planned, 'kind' | 'effect'>): Pick<Conditions, 'factor' | 'addition' | 'rateFactor'> {
  return {
    factor: Math.min(Math.max(1, kind.greatestFactor?.(effect) ?? 1), 1e100),
    addition: Math.min(0, ('add' in effect && effect.add) || 0),
    rateFactor: Math.max(1, kind.greatestRateFactor?.(effect) ?? 1),
  };
}

function hastens(plan: Planned): boolean {
  const { factor, addition, rateFactor } = mildestOf(plan);
  return factor * rateFactor > 1 || addition < 0;
}

/** The interventions of one run. It keeps their schedules, and asks the rules of those that hold. */
export class Rules {
  readonly periods: Period[] = [];
  /** By node, when a vaccine first held. There is none unless something vaccinates. */
  readonly vaccinatedAt: Float64Array | undefined;
  /** When a schedule that bears on exposures next changes. */
  nextChange = 0;
  /** Whether any follows the share of people who are infectious. */
  readonly watchesPrevalence: boolean;
  /** Whether any bears on exposures, and whether one may hasten them at a time that no schedule tells. */
  readonly weighs: boolean;
  readonly mayLift: boolean;
  /** No conditions are milder. */
  readonly fastest = new Conditions();
  /** When a schedule next changes. */
  nextTime = 0;
  /** Whether any can take a case out of their groups. */
  readonly leavesGroups: boolean;
  /** The outbreak is known to last until then. */
  horizon = 0;
  readonly #entries: readonly Entry[];
  readonly #absences: Absences | undefined;
  readonly #conditions = new Conditions();
  readonly #start: number;
  readonly #until: number;
  #holding: readonly Rule[] = [];
  /** The history of the rules that bear on exposures: from when each set of them held. */
  readonly #changes: number[] = [-Infinity];
  readonly #weighing: (readonly Rule[])[] = [[]];

  constructor({ network, plans, start, until, luck }: Model, services: Services) {
    const { actions, absences, hasten, partnersOf } = services;
    this.#absences = absences;
    this.#start = start;
    this.#until = until;
    this.watchesPrevalence = plans.some(({ timing }) => (timing.startAt ?? timing.stopAt) !== undefined);
    this.vaccinatedAt = plans.some(({ kind }) => kind.vaccinates)
      ? new Float64Array(network.nodeCount).fill(Infinity)
      : undefined;
    this.#entries = plans.map((plan, at) => ({
      plan,
      rule: plan.kind.start(plan.effect, {
        network,
        start,
        from: (plan.timing.from ?? start) - start,
        until: this.#endOf(plan),
        isTriggered: Boolean(plan.timing.startAt),
        draws: keyedDraws(luck, `response/${plan.name}/${plan.repeat}`),
        luck,
        actions,
        confinedTo: plan.confinedTo,
        holds: () => this.#entries[at].holds,
        timer: (...own) => services.timer(plan, ...own),
        checkTimer: (steps, since, goesOn) => {
          const end = this.#endOf(plan) < Infinity ? this.#endOf(plan) : this.horizon;
          checkPace(plan, 'timers', steps, actions.now - since, goesOn ? end - actions.now : 0);
        },
        partnersOf,
        expect: (nodes) => absences?.fetch(nodes, nodes.length),
        vaccinate: (node, now) => {
          if (this.vaccinatedAt) this.vaccinatedAt[node] = Math.min(this.vaccinatedAt[node], start + now);
        },
        hasten,
      }),
      isDue: false,
      isTriggered: !plan.timing.startAt,
      holds: false,
      nextChange: 0,
      dueUntil: Infinity,
      changes: 0,
      firstChange: 0,
      people: (plan.timing.startAt && plan.confinedTo?.reduce((sum, isIn) => sum + isIn, 0)) || network.nodeCount,
      infectious: 0,
      period: undefined,
    }));
    this.leavesGroups = this.#entries.some(({ rule }) => rule.leavesGroupsAfter);
    this.weighs = this.#entries.some(({ rule }) => rule.weigh);
    for (const { kind, effect } of plans) {
      const mildest = mildestOf({ kind, effect });
      this.fastest.factor *= mildest.factor;
      this.fastest.addition += mildest.addition;
      this.fastest.rateFactor *= mildest.rateFactor;
    }
    this.mayLift = this.#entries.some(
      ({ plan, rule }) =>
        rule.weigh &&
        ((plan.timing.startAt ?? plan.timing.stopAt) !== undefined || (plan.kind.reacts && hastens(plan))),
    );
    this.#findNextChange();
  }

  startRun(): void {
    for (const { rule } of this.#entries) rule.onRunStart?.();
  }

  /** The rules that hold, as they are now. */
  get holding(): Rule[] {
    return this.#holding.map((rule) => rule.frozen?.() ?? rule);
  }

  /** Moves the schedules on, through the instant that ends at `limit`. Tells whether exposures need a second look. */
  advance(now: number, limit: number): boolean {
    if (this.nextTime > limit) return false;
    const matters = this.nextChange <= limit;
    for (const entry of this.#entries) if (entry.nextChange <= limit) this.#schedule(entry, limit);
    this.#findNextChange();
    this.#startAndStop(now, matters);
    return matters;
  }

  /** Starts and stops what follows the share of people who are infectious. Tells whether any did. */
  follow(now: number): boolean {
    if (!this.watchesPrevalence) return false;
    let hasChanged = false;
    for (const entry of this.#entries) {
      const { startAt = 0, stopAt = -1 } = entry.plan.timing;
      const prevalence = entry.infectious / entry.people;
      const isTriggered = entry.isTriggered ? prevalence > stopAt : prevalence >= startAt;
      hasChanged ||= isTriggered !== entry.isTriggered;
      entry.isTriggered = isTriggered;
    }
    if (hasChanged) this.#startAndStop(now, true);
    return hasChanged;
  }

  /** The conditions of one exposure at any moment; after the present, under the rules that hold. The answer is overwritten by the next call. */
  weigh(
    source: number,
    infector: number,
    target: number,
    layer: number,
    began: number,
    now: number,
  ): Readonly<Conditions> {
    const conditions = this.#conditions;
    conditions.source = source;
    conditions.infector = infector;
    conditions.target = target;
    conditions.layer = layer;
    conditions.began = began;
    this.weighAgain(now);
    return conditions;
  }

  /** Overwrites that answer with the one for another moment. */
  weighAgain(now: number): void {
    const conditions = this.#conditions;
    const changes = this.#changes;
    const last = changes.length - 1;
    const stretch = changes[last] <= now ? last : this.#stretchAt(now);
    const weighing = this.#weighing[stretch];
    conditions.now = now;
    conditions.factor = 1;
    conditions.addition = 0;
    conditions.rateFactor = 1;
    conditions.changesAt = stretch === last ? Infinity : changes[stretch + 1];
    for (let at = 0; at < weighing.length; at++) weighing[at].weigh?.(conditions);
    this.#absences?.weigh(conditions);
  }

  #stretchAt(time: number): number {
    return partitionPoint(0, this.#changes.length, (at) => this.#changes[at] <= time) - 1;
  }

  /** What the vaccines that hold do for someone. */
  protectionOf(target: number, now: number): Conditions {
    const conditions = Object.assign(new Conditions(), { target, now });
    for (const { plan, rule, holds } of this.#entries) if (holds && plan.kind.vaccinates) rule.weigh?.(conditions);
    return conditions;
  }

  /** Whether a case who `began` to be infectious at a time is out of their groups, and when that may next change unannounced. */
  absenceFromGroups(node: number, began: number, now: number): { isOut: boolean; changesAt: number } {
    const leaves = began + Math.min(...this.#holding.map((rule) => rule.leavesGroupsAfter?.(node) ?? Infinity));
    if (leaves <= now) return { isOut: true, changesAt: Infinity };
    const conditions = Object.assign(new Conditions(), { infector: node, target: node, now, changesAt: leaves });
    this.#absences?.weigh(conditions);
    return { isOut: conditions.rateFactor === 0, changesAt: conditions.changesAt };
  }

  /** Conditions that are no harsher than any still to come. A rule that may stop counts only where it helps the disease. */
  mildest(
    source: number,
    target: number,
    layer: number,
    began: number,
    now: number,
  ): Pick<Conditions, 'factor' | 'addition' | 'rateFactor'> {
    let [factor, addition, rateFactor] = [1, 0, 1];
    for (const { plan, rule, holds, dueUntil, nextChange } of this.#entries) {
      const { kind, effect, timing } = plan;
      if (!holds && nextChange === Infinity && timing.startAt === undefined) continue;
      const own = Object.assign(new Conditions(), { source, infector: source, target, layer, began, now });
      rule.weigh?.(own);
      if (kind.isPeriodic?.(effect)) own.factor = kind.greatestFactor?.(effect) ?? 1;
      // What it will do to this exposure alone is not known yet, and a module's may lower a barrier.
      if ('add' in effect && (effect.add ?? 0) < 0) own.addition = effect.add as number;
      const lasts = holds && dueUntil === Infinity && timing.stopAt === undefined;
      factor *= lasts ? own.factor : Math.max(1, own.factor);
      addition += lasts ? own.addition : Math.min(0, own.addition);
      const most = kind.greatestRateFactor?.(effect) ?? 1;
      rateFactor *= lasts && most <= 1 ? own.rateFactor : Math.max(1, most);
    }
    return { factor: factor || 0, addition: addition || 0, rateFactor };
  }

  /** Leaves the schedules that repeat as they stand. It is for when nobody can be infected any more. */
  endRepeats(): void {
    for (const entry of this.#entries)
      if (
        entry.period &&
        !entry.plan.kind.isQuiet &&
        (entry.plan.timing.every || entry.plan.kind.isPeriodic?.(entry.plan.effect))
      )
        entry.nextChange = Infinity;
    this.#findNextChange();
  }

  /** Tells the rules that someone becomes infectious, and gives what their recovery time is multiplied by. */
  onInfectious(node: number, now: number): number {
    let factor = 1;
    for (const { rule, holds } of this.#entries) {
      if (holds) factor *= rule.recoveryFactor?.(node) ?? 1;
      rule.onInfectious?.(node, now);
    }
    this.countInfectious(node, 1);
    return factor;
  }

  countInfectious(node: number, change: number): void {
    if (!this.watchesPrevalence) return;
    for (const entry of this.#entries) if (entry.plan.confinedTo?.[node] !== 0) entry.infectious += change;
  }

  onStage(infection: Case, stage: string): void {
    for (const rule of this.#holding) rule.onStage?.(infection, stage);
  }

  onDetection(infection: Case): void {
    for (const rule of this.#holding) rule.onDetection?.(infection);
  }

  #findNextChange(): void {
    const nextOf = (entries: readonly Entry[]): number => Math.min(...entries.map(({ nextChange }) => nextChange));
    this.nextTime = nextOf(this.#entries);
    this.nextChange = nextOf(this.#entries.filter(({ plan }) => !plan.kind.isQuiet));
  }

  /** When an intervention stops by its own times, or else by the run's. */
  #endOf({ timing }: Planned): number {
    return Math.min(timing.until ?? Infinity, this.#until) - this.#start;
  }

  #schedule(entry: Entry, limit: number): void {
    const { isDue, dueUntil, nextChange } = scheduleAt(entry.plan.timing, this.#start, limit);
    const own = (isDue ? entry.rule.advance?.(limit) : undefined) ?? Infinity;
    entry.isDue = isDue;
    entry.dueUntil = dueUntil;
    entry.nextChange = Math.min(nextChange, own > limit ? own : Infinity);
    if (entry.changes++ === 1) entry.firstChange = limit;
    const left = Math.min(this.#endOf(entry.plan), this.horizon) - limit;
    checkPace(entry.plan, 'changes', entry.changes, limit - entry.firstChange, left);
  }

  #startAndStop(now: number, matters: boolean): void {
    for (const entry of this.#entries) {
      if (entry.holds === (entry.isDue && entry.isTriggered)) continue;
      entry.holds = !entry.holds;
      if (entry.period && !entry.holds) entry.period.until = this.#start + now;
      if (!entry.holds) continue;
      if (!entry.period) entry.rule.onFirstStart?.(now);
      const { place, name } = entry.plan;
      entry.period = { intervention: place, name, from: this.#start + now, until: this.#start + entry.dueUntil };
      this.periods.push(entry.period);
    }
    this.#holding = this.#entries.filter(({ holds }) => holds).map(({ rule }) => rule);
    if (!matters) return;
    this.#changes.push(now);
    this.#weighing.push(this.holding.filter(({ weigh }) => weigh));
  }
}
