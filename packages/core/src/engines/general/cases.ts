import { keyOfRepeat } from '@infection-percolation/distributions';
import { resized } from '../../collections/resized.ts';
import { canReturn } from '../../disease/course.ts';
import type { Model } from '../../model/model.ts';
import type { Infections } from '../../outbreak/outbreak.ts';
import { Courses } from '../courses.ts';

const FIRST_ROOM = 255;

/** The infections of a run, with who passed each on, and each person's latest. */
export class Cases extends Courses {
  infector: Int32Array = new Int32Array(FIRST_ROOM + 1);
  layer: Int16Array = new Int16Array(FIRST_ROOM + 1);
  /** By node, how often they have been infected, and the row of the last time. */
  readonly times: Int32Array;
  readonly rowOf: Int32Array;
  readonly wanes: boolean;

  constructor(model: Model) {
    super(model, FIRST_ROOM);
    this.times = new Int32Array(model.network.nodeCount);
    this.rowOf = new Int32Array(model.network.nodeCount);
    this.wanes = canReturn(model.course);
  }

  /** The key that a susceptible person's next infection will have. */
  nextKeyOf(node: number): number {
    return keyOfRepeat(this.people.keyOf(node), this.wanes ? this.times[node] : 0);
  }

  add(node: number, infector: number, layer: number, now: number): number {
    const row = this.begin(node, this.nextKeyOf(node), now);
    this.infector[row] = infector;
    this.layer[row] = layer;
    this.times[node]++;
    this.rowOf[node] = row;
    return row;
  }

  /** That of the stage which someone is in, at the end of an instant. */
  infectiousnessOf(node: number, instant: number): number {
    const row = this.rowOf[node];
    for (let stay = this.firstStay[row]; this.times[node] > 0 && stay < this.firstStay[row + 1]; stay++)
      if (this.until[stay] > instant) return this.course[this.stage[stay]].infectiousness;
    return 0;
  }

  /** With its times moved onto a clock on which the run starts at `start`. */
  table(start: number, hasLayers: boolean): Infections {
    const { count } = this;
    const [node, infector] = [this.node, this.infector].map((column) => column.slice(0, count));
    return { count, node, infector, ...this.timesFrom(start), ...(hasLayers && { layer: this.layer.slice(0, count) }) };
  }

  protected override resize(room: number): void {
    super.resize(room);
    this.infector = resized(this.infector, room);
    this.layer = resized(this.layer, room);
  }
}
