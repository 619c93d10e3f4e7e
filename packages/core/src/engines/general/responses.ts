import { type Draws, keyedDraws } from '@infection-percolation/distributions';
import { checkNumber, InputError, quote } from '@infection-percolation/settings';
import { EventQueue } from '../../collections/event-queue.ts';
import { resized } from '../../collections/resized.ts';
import type { Absence, Actions, Case, Conditions } from '../../interventions/effects/rule.ts';
import { chanceThrough } from '../../interventions/protection.ts';
import type { Model } from '../../model/model.ts';
import type { Response } from '../../outbreak/outbreak.ts';
import type { Stays } from '../../outbreak/states.ts';
import { Absences } from './absences.ts';
import type { Cases } from './cases.ts';

/** What responses need of the run. */
interface Run {
  isSpreading(): boolean;
  infect(node: number): void;
  /** What the vaccines that hold do for someone. */
  protectionOf(node: number): Conditions;
  /** Has the exposures from and towards someone weighed again, for a change that starts at a time. */
  review(node: number, from: number): void;
}

/** Does what the responses ask, and keeps their accounts. */
export class Responses implements Actions {
  now = 0;
  /** The end of the present instant. */
  instant = 0;
  /** Rows of infections, by when they are detected. */
  readonly detections = new EventQueue();
  /** There are none unless something may send people away. */
  readonly absences: Absences | undefined;
  readonly #model: Model;
  readonly #cases: Cases;
  readonly #run: Run;
  /** Who was detected and when, in order; and by row, 1 for those infections. */
  readonly #detected: { node: number[]; time: number[] } = { node: [], time: [] };
  #isDetected: Uint8Array = new Uint8Array(0);
  #tests = 0;
  /** Of the first so many rows, those that may yet be infectious. */
  #ill: number[] = [];
  #rowsListed = 0;
  /** By node, how often they have been exposed from outside; and the draws that decide whether a vaccine stops that. */
  readonly #imports = new Map<number, number>();
  readonly #breakthroughs: Draws;

  constructor(model: Model, cases: Cases, run: Run) {
    this.#model = model;
    this.#cases = cases;
    this.#run = run;
    this.#breakthroughs = keyedDraws(model.luck, 'breakthrough');
    this.absences = model.plans.some(({ abilities }) => abilities.responds) ? new Absences(model.network) : undefined;
  }

  isSpreading(): boolean {
    return this.#run.isSpreading();
  }

  isInfectious(node: number): boolean {
    return this.#cases.infectiousnessOf(node, this.instant) > 0;
  }

  isAway(node: number): boolean {
    return this.absences?.isAway(node, this.instant) ?? false;
  }

  listInfectious(): number[] {
    const { count, node, infectious, recovered } = this.#cases;
    while (this.#rowsListed < count) this.#ill.push(this.#rowsListed++);
    this.#ill = this.#ill.filter((row) => infectious[row] < Infinity && recovered[row] > this.instant);
    return this.#ill.map((row) => node[row]).filter((one) => this.isInfectious(one));
  }

  listAway(): number[] {
    return this.absences?.listAway(this.instant) ?? [];
  }

  detect(node: number, after = 0): void {
    if (this.#cases.times[this.#checked(node)] === 0) return;
    const delay = after >= 0 ? after : checkNumber('the delay of a detection', after, { min: 0 });
    if (delay < Infinity) this.detections.push(this.now + delay, this.#cases.rowOf[node]);
  }

  countTests(count: number): void {
    this.#tests += checkNumber('a number of tests', count, { min: 0 });
  }

  sendAway(node: number, absence: Absence): void {
    if (!this.absences)
      throw new InputError('an effect that only infects cannot send people away. Give it "detects: true".');
    const from = this.absences.add(this.#checked(node), absence, this.now, this.instant);
    if (from < Infinity) this.#run.review(node, from);
  }

  infect(node: number): void {
    const { network, disease, susceptibility } = this.#model;
    const earlier = this.#imports.get(this.#checked(node)) ?? 0;
    this.#imports.set(node, earlier + 1);
    const chance = susceptibility.of(node) === 0 ? 0 : chanceThrough(this.#run.protectionOf(node), disease);
    if (this.#breakthroughs.forArc(network.people.keyOf(node), earlier) < chance) this.#run.infect(node);
  }

  /** Takes the detections of the present instant, in the order of the ids. */
  takeDetections(hear: (infection: Case) => void): void {
    const { node, key } = this.#cases;
    const rows: number[] = [];
    while (this.detections.nextTime <= this.instant) rows.push(this.detections.pop());
    if (rows.length > 1) rows.sort((one, other) => this.#model.network.people.compare(node[one], node[other]));
    if (this.#isDetected.length < node.length) this.#isDetected = resized(this.#isDetected, node.length);
    for (const row of rows) {
      if (this.#isDetected[row] === 1) continue;
      this.#isDetected[row] = 1;
      this.#detected.node.push(node[row]);
      this.#detected.time.push(this.#model.start + this.now);
      hear({ node: node[row], key: key[row] });
    }
  }

  /** On the network's clock. */
  finish(): { response: Response; away: Stays | undefined } {
    const { start, until } = this.#model;
    const away = this.absences?.stays(start);
    const awayTime = away?.from.reduce(
      (sum, from, row) => sum + Math.max(0, Math.min(away.until[row], until) - from),
      0,
    );
    const detections = { node: new Int32Array(this.#detected.node), time: new Float64Array(this.#detected.time) };
    return { response: { detections, tests: this.#tests, awayTime: awayTime ?? 0 }, away };
  }

  #checked(node: number): number {
    const { nodeCount } = this.#model.network;
    if (Number.isInteger(node) && node >= 0 && node < nodeCount) return node;
    throw new InputError(`a response names the node ${quote(node)}. Give one from 0 to ${nodeCount - 1}.`);
  }
}
