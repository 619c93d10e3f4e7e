import { once } from '../../collections/cached.ts';
import { EventQueue } from '../../collections/event-queue.ts';
import { RisingQueue } from '../../collections/rising-queue.ts';
import { endOfInstant } from '../../disease/ties.ts';
import type { Case } from '../../interventions/effects/rule.ts';
import type { Model } from '../../model/model.ts';
import { Enough } from '../enough.ts';
import { Cases } from './cases.ts';
import { Contacts } from './contacts.ts';
import { Exposures, PAIR } from './exposures.ts';
import { LargePlaces } from './large-places.ts';
import { Quorums } from './quorums.ts';
import { Responses } from './responses.ts';
import { RowLimit } from './row-limit.ts';
import { Rules } from './rules.ts';
import { Source } from './source.ts';
import { TransmissionTree } from './transmission-tree.ts';
import { Weights } from './weights.ts';

/** After so many changes of schedule with no infection, the engine asks whether any can still come. */
const MOST_IDLE_CHANGES = 1000;

interface Dose {
  readonly target: number;
  readonly infector: number;
  readonly layer: number;
}

/** By stage, whether entering it is an event. The list is empty if none is. */
function heardStagesOf({ course, plans, network, hasStages }: Model): boolean[] {
  const hearers = plans.filter(({ abilities }) => abilities.hearsStages);
  const isGrouped = hasStages && network.groups.length > 0;
  if (hearers.length === 0 && !isGrouped) return [];
  // A treatment moves the later stages, so then each is queued only once the one before it is entered.
  const areAllHeard = isGrouped || plans.some(({ kind }) => kind.treats);
  return course.map(
    ({ name }) => areAllHeard || hearers.some(({ abilities }) => (abilities.onlyStage ?? name) === name),
  );
}

/** One run. Within it, time is counted from the start of the run. */
export class Simulation {
  readonly #model: Model;
  readonly #transmissionTime: number;
  readonly #last: number;
  readonly #hasGroups: boolean;
  readonly #cases: Cases;
  readonly #isSusceptible: Uint8Array;
  readonly #responses: Responses;
  readonly #rules: Rules;
  readonly #quorums: Quorums;
  readonly #exposures: Exposures;
  readonly #largePlaces: LargePlaces;
  readonly #contacts: Contacts;
  /** Rows of the table, by when they become infectious and when they recover; nodes, by when their immunity wanes. */
  readonly #onsets = new EventQueue();
  readonly #recoveries = new RisingQueue();
  readonly #wanings = new EventQueue();
  /** Nodes, by when they may leave their groups or come back. */
  readonly #recounts = new EventQueue();
  /** Rows, by when they next enter a stage that something hears of, and by row that stay. */
  readonly #entries = new EventQueue();
  readonly #awaited: number[] = [];
  readonly #isHeard: readonly boolean[];
  /** The doses that are complete at this instant, and the rows that are due. */
  readonly #reached: Dose[] = [];
  readonly #due: number[] = [];
  readonly #source: Source;
  /** Whether no group and no rule hears of recoveries. */
  readonly #areRecoveriesQuiet: boolean;
  /** How often a schedule has changed since the last infection. */
  #idleChanges = 0;
  #lastRecovery = 0;
  #now = 0;

  constructor(model: Model) {
    const { network, disease, start, until } = model;
    this.#model = model;
    this.#transmissionTime = disease.transmissionTime;
    this.#last = Math.min(Number.MAX_VALUE, endOfInstant(until - start, disease.transmissionTime));
    this.#hasGroups = network.groups.length > 0;
    this.#cases = new Cases(model);
    this.#isSusceptible = new Uint8Array(network.nodeCount).fill(1);
    this.#quorums = new Quorums(network);
    this.#responses = new Responses(model, this.#cases, {
      isSpreading: () => this.#onsets.size > 0 || this.#lastRecovery > this.#responses.instant || this.#rules.mayInfect,
      infect: (node) => this.#infect(node, -1, -1),
      protectionOf: (node) => this.#rules.protectionOf(node, this.#responses.instant),
      review: (node, from) => this.#review(node, from),
    });
    const tree = once(() => new TransmissionTree(this.#cases));
    this.#rules = new Rules(model, {
      partnersOf: (node, layer, key) => tree().partnersOf(node, layer, key),
      actions: this.#responses,
      absences: this.#responses.absences,
      reviewTarget: (node, now) => this.#exposures.reviewTarget(node, now),
    });
    const around = {
      cases: this.#cases,
      weights: new Weights(model, this.#cases),
      rules: this.#rules,
      quorums: this.#quorums,
      absences: this.#responses.absences,
      isSusceptible: this.#isSusceptible,
    };
    this.#exposures = new Exposures(model, around);
    this.#source = new Source(around, model.hasStages, this.#last);
    this.#largePlaces = new LargePlaces(model, around, this.#exposures, this.#source);
    this.#contacts = new Contacts(model, around, this.#exposures, this.#source, this.#largePlaces);
    this.#isHeard = heardStagesOf(model);
    this.#areRecoveriesQuiet = !this.#hasGroups && !this.#rules.watchesPrevalence;
  }

  run(): { cases: Cases; rules: Rules; responses: Responses } {
    const { network, indexCases, start, until, mostRows, enough } = this.#model;
    const [cases, rules, responses] = [this.#cases, this.#rules, this.#responses];
    const infections = new RowLimit('infections', mostRows, until - start, network.nodeCount);
    for (const node of indexCases) this.#infect(node, -1, -1);
    // What holds from the start does so even if nobody is infected, and for whatever a response does at once.
    this.#advance(0);
    rules.startRun();
    // Someone who never recovers stays in the queue of recoveries, so the first two queues are empty only once nobody can infect.
    while (
      this.#onsets.size + this.#recoveries.size + this.#entries.size + responses.detections.size > 0 ||
      rules.isPending
    ) {
      const change = this.#nextChange();
      if (change > endOfInstant(this.#now, this.#transmissionTime) && this.#closeInstant()) continue;
      const next = Math.min(change, responses.detections.nextTime);
      if (next > this.#last) break;
      this.#now = Math.max(this.#now, next);
      this.#takeInstant(endOfInstant(this.#now, this.#transmissionTime));
      if (cases.count > enough) throw new Enough(this.#now);
      infections.check(cases.count, this.#now);
    }
    if (this.#now <= this.#last) rules.follow(this.#now);
    return { cases, rules, responses };
  }

  /** After all other changes of an instant comes what follows its prevalence, and then its detections. Tells whether either did. */
  #closeInstant(): boolean {
    const responses = this.#responses;
    if (this.#rules.follow(this.#now)) {
      this.#reviewAll();
      this.#reviewGroups();
      return true;
    }
    if (responses.detections.nextTime > responses.instant) return false;
    responses.takeDetections(this.#tellOfDetection);
    this.#reviewGroups();
    return true;
  }

  #nextChange(): number {
    const { completions, reviews } = this.#exposures;
    let next = Math.min(
      this.#rules.nextTime,
      completions.nextTime,
      reviews.nextTime,
      this.#largePlaces.rounds.nextTime,
    );
    next = Math.min(
      next,
      this.#onsets.nextTime,
      this.#wanings.nextTime,
      this.#entries.nextTime,
      this.#recounts.nextTime,
    );
    // A recovery that sets nothing off needs no instant of its own. The last one does, since it may end the outbreak.
    const recoveries = this.#recoveries;
    const areSkipped = this.#areRecoveriesQuiet && !this.#cases.wanes;
    while (areSkipped && recoveries.size > 1 && endOfInstant(recoveries.nextTime, this.#transmissionTime) < next)
      recoveries.pop();
    return Math.min(next, recoveries.nextTime);
  }

  /** Recoveries come first, then completed doses, then every other change. */
  #takeInstant(limit: number): void {
    const now = this.#now;
    const exposures = this.#exposures;
    const reached = this.#reached;
    const responses = this.#responses;
    responses.now = now;
    responses.instant = limit;
    while (this.#recoveries.nextTime <= limit) this.#recover(this.#recoveries.pop());
    if (this.#hasGroups) this.#quorums.settle(now, this.#exposeMember);

    while (exposures.completions.nextTime <= limit) exposures.takeCompletion(this.#reach);
    // The lists are emptied from their ends, since setting a length calls into V8's runtime.
    if (reached.length > 1) reached.sort(this.#lastDoseFirst);
    for (let dose = reached.pop(); dose !== undefined; dose = reached.pop())
      this.#infect(dose.target, dose.infector, dose.layer);

    this.#advance(limit);
    while (exposures.reviews.nextTime <= limit) exposures.takeReview(now);
    while (this.#wanings.nextTime <= limit) this.#wake(this.#wanings.pop(), limit);
    while (this.#largePlaces.rounds.nextTime <= limit) this.#largePlaces.takeRound(now);
    if (this.#onsets.nextTime <= limit) this.#takeRows(this.#onsets, limit, this.#becomeInfectious);
    while (this.#entries.nextTime <= limit) this.#takeRows(this.#entries, limit, this.#enterStage);
    while (this.#recounts.nextTime <= limit) this.#recount(this.#recounts.pop());
    if (this.#hasGroups) this.#quorums.settle(now, this.#exposeMember);
    this.#rules.runTimers(now, limit);
    this.#reviewGroups();
    if (this.#idleChanges < MOST_IDLE_CHANGES) return;
    this.#idleChanges = 0;
    if (!this.#canInfect()) this.#rules.endRepeats();
  }

  #advance(limit: number): void {
    if (!this.#rules.advance(this.#now, limit)) return;
    this.#reviewAll();
    this.#idleChanges++;
  }

  #reviewAll(): void {
    this.#exposures.reviewAll(this.#now);
    if (this.#hasGroups && this.#rules.leavesGroups) for (const node of this.#quorums.ill) this.#recount(node);
  }

  /** Says whether someone counts towards the quorums of their groups. */
  #recount(node: number): void {
    const { infectious, rowOf } = this.#cases;
    const isInfectious = this.#responses.isInfectious(node);
    const absence =
      isInfectious && this.#rules.absenceFromGroups(node, infectious[rowOf[node]], this.#responses.instant);
    if (absence && absence.changesAt < Infinity) this.#recounts.push(absence.changesAt, node);
    this.#quorums.count(node, absence && !absence.isOut);
  }

  /** Takes the rows that are due at one instant, in the order of their ids. */
  #takeRows(queue: EventQueue, limit: number, take: (row: number) => void): void {
    const due = this.#due;
    while (queue.nextTime <= limit) due.push(queue.pop());
    if (due.length > 1) due.sort(this.#lastRowFirst);
    for (let row = due.pop(); row !== undefined; row = due.pop()) take(row);
  }

  /** Whether anyone might still be infected, if the interventions were as mild as they can be. */
  #canInfect(): boolean {
    const waiting = this.#onsets.size + this.#wanings.size + this.#largePlaces.rounds.size;
    const mayRejoin = this.#hasGroups && (this.#rules.leavesGroups || this.#recounts.size > 0);
    return waiting > 0 || mayRejoin || this.#rules.mayInfect || this.#exposures.canComplete(this.#now);
  }

  readonly #lastIdFirst = (one: number, other: number): number => this.#model.network.people.compare(other, one);
  readonly #lastRowFirst = (one: number, other: number): number =>
    this.#lastIdFirst(this.#cases.node[one], this.#cases.node[other]);
  /** Of those who reach one person at one instant, the first by id is the infector, on the first layer by name. */
  readonly #lastDoseFirst = (one: Dose, other: Dose): number => {
    const order = this.#lastIdFirst(one.target, other.target) || this.#lastIdFirst(one.infector, other.infector);
    const { layers } = this.#model;
    return order || ((layers[one.layer]?.name ?? '') < (layers[other.layer]?.name ?? '') ? 1 : -1);
  };

  readonly #reach = (target: number, source: number, layer: number): void => {
    this.#reached.push({ target, infector: source < 0 ? this.#quorums.infectorIn(-1 - source) : source, layer });
  };

  readonly #tellOfDetection = (infection: Case): void => this.#rules.onDetection(infection);

  readonly #exposeMember = (group: number, member: number, barrier: number): void =>
    this.#exposures.add(this.#source.ofGroup(group, this.#quorums.since[group], this.#now), member, PAIR, -1, barrier);

  #infect(node: number, infector: number, layer: number): void {
    if (this.#isSusceptible[node] === 0) return;
    const cases = this.#cases;
    const row = cases.add(node, infector, layer, this.#now);
    this.#isSusceptible[node] = 0;
    this.#idleChanges = 0;
    // Where nobody recovers, the outbreak may be over as soon as a dose has had its time.
    const end = cases.recovered[row] < Infinity ? cases.recovered[row] : cases.infectious[row] + this.#transmissionTime;
    if (end > this.#rules.horizon && end < Infinity) this.#rules.horizon = end;
    if (cases.infectious[row] < Infinity) this.#onsets.push(cases.infectious[row], row);
    else this.#planReturn(row);
    if (this.#isHeard.length === 0) return;
    this.#awaited.push(0);
    this.#awaitStay(row, cases.firstStay[row]);
  }

  readonly #becomeInfectious = (row: number): void => {
    const cases = this.#cases;
    const node = cases.node[row];
    const factor = this.#rules.onInfectious(node, this.#now);
    if (factor !== 1) cases.drawCourse(row, factor);
    this.#planRecovery(row);
    this.#planReturn(row);
    if (cases.wanes) this.#source.remember(row);
    this.#contacts.from(row, this.#now);
    this.#largePlaces.from(row, this.#now);
    if (!this.#hasGroups) return;
    this.#quorums.onInfectious(node);
    this.#recount(node);
  };

  #planRecovery(row: number): void {
    const cases = this.#cases;
    const time = cases.recovered[row];
    // With no immunity, the return to being susceptible has the same instant. Only the last recovery must then be queued.
    const isImplied = this.#areRecoveriesQuiet && cases.wanes && cases.returnOf(row) === time;
    if (!isImplied || time >= this.#lastRecovery) this.#recoveries.push(time, row);
    this.#lastRecovery = Math.max(this.#lastRecovery, time);
  }

  #recover(row: number): void {
    if (this.#areRecoveriesQuiet) return;
    this.#rules.countInfectious(this.#cases.node[row], -1);
    if (this.#hasGroups) this.#quorums.onRecovery(this.#cases.node[row]);
  }

  #planReturn(row: number): void {
    const time = this.#cases.wanes ? this.#cases.returnOf(row) : Infinity;
    if (time < Infinity) this.#wanings.push(time, this.#cases.node[row]);
  }

  #wake(node: number, limit: number): void {
    this.#isSusceptible[node] = 1;
    this.#exposures.wake(node);
    this.#contacts.to(node, this.#now, limit);
    this.#largePlaces.to(node, this.#now, limit);
    if (this.#hasGroups) this.#quorums.wake(node, this.#exposeMember);
  }

  /** Queues the first stay that is heard of, from one on. */
  #awaitStay(row: number, first: number): void {
    const cases = this.#cases;
    for (let stay = first; stay < cases.firstStay[row + 1]; stay++) {
      if (!this.#isHeard[cases.stage[stay]]) continue;
      this.#awaited[row] = stay;
      this.#entries.push(cases.startOf(row, stay), row);
      return;
    }
  }

  readonly #enterStage = (row: number): void => {
    const cases = this.#cases;
    const node = cases.node[row];
    const stay = this.#awaited[row];
    this.#awaitStay(row, stay + 1);
    if (this.#hasGroups) this.#recount(node);
    this.#rules.onStage({ node, key: cases.key[row] }, cases.course[cases.stage[stay]].name);
  };

  #review(node: number, from: number): void {
    if (this.#isSusceptible[node] === 1) this.#exposures.reviewTarget(node, this.#now, from);
    else this.#exposures.reviewSource(node, this.#now, from);
    if (this.#hasGroups) this.#recount(node);
  }

  #reviewGroups(): void {
    if (!this.#hasGroups) return;
    this.#quorums.settle(this.#now, this.#exposeMember);
    const { touched } = this.#quorums;
    if (touched.size === 0) return;
    if (this.#exposures.followsInfectors) for (const group of touched) this.#exposures.reviewGroup(group, this.#now);
    touched.clear();
  }
}
