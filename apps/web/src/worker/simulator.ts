import { curve } from '@infection-percolation/analysis';
import { layoutKeeper, nodeNear, playbackOf } from '@infection-percolation/plot/internal/browser';
import { clockOf, type Run, runScenario, scenarioRunner } from '@infection-percolation/scenario/internal';
import { InputError, type Listener, withoutRepeats } from '@infection-percolation/settings/internal';
import { type Camera, inDays } from '@infection-percolation/view';
import { transfer } from 'comlink';
import { type Flags, PAGE_FLAGS } from '../settings/flags.ts';
import type { Bytes } from '../settings/setup.ts';
import type { Download, Table } from './downloads.ts';
import { FIELDS, LESSONS } from './fields.ts';
import { type Readers, readersOf } from './files.ts';
import { type Frame, type FrameRequest, frameOf, projectionOf } from './frames.ts';
import { type Person, personIn } from './person.ts';
import { rateFor, workingWeeksOf } from './rate.ts';
import { forPanes, messageOf, type Request, requestOf } from './request.ts';
import { type Pane, type Scene, sceneOf } from './scene.ts';

/** A result, or a fault in words. */
type Answer<Value> =
  { readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: string };

/** So that a tight loop does not flood the page with messages. */
const PROGRESS_EVERY_MS = 100;
/** How far beside someone a click may land, in pixels. */
const REACH = 14;
const MOST_STEPS = 4000;

/** The first screen does without what writes files. */
const downloads = () => import('./downloads.ts');

/** What is kept of one pane's outbreak in one replicate. */
export type Outcome = ReturnType<typeof outcomeOf>;

/** Its curve goes on by a `step` to its own end. */
function outcomeOf({ scenario, outbreak, summary }: Run, step: number) {
  const length = Math.min(MOST_STEPS, Math.ceil((summary.endTime - outbreak.start) / step) + 1);
  const times = Array.from({ length }, (_, at) => outbreak.start + at * step);
  return {
    infections: summary.infections ?? summary.infected,
    peak: Math.round(summary.peakFraction * summary.nodes),
    awayTime: summary.awayTime && inDays(summary.awayTime, clockOf(scenario, outbreak.network)),
    infectious: curve(outbreak, { times }).infectious,
  };
}

/** All the work of the page. One of these shows the outbreak, and others make replicates. */
export class Simulator {
  #dropped: ReadonlyMap<string, Bytes> = new Map();
  #readers: Promise<Readers> | undefined;
  #layoutOf = layoutKeeper();
  #shown: { readonly request: Request; readonly panes: readonly Pane[] } | undefined;
  #replicates: { readonly request: Request; readonly run: ReturnType<typeof scenarioRunner> } | undefined;
  #onProgress: Listener['onProgress'];

  describe(): { fields: typeof FIELDS; lessons: typeof LESSONS } {
    return { fields: FIELDS, lessons: LESSONS };
  }

  listen(onProgress: Listener['onProgress']): void {
    this.#onProgress = onProgress;
  }

  takeFiles(dropped: ReadonlyMap<string, Bytes>): void {
    [this.#dropped, this.#readers] = [dropped, undefined];
    // A file may have been replaced by another of its name.
    this.#layoutOf = layoutKeeper();
  }

  /** At a fault, the outbreak that was shown stays. */
  async show(
    flags: Flags,
  ): Promise<Answer<Scene> & { readonly notices: readonly string[]; readonly r0OnLog?: number }> {
    const notices: string[] = [];
    const onNotice = withoutRepeats((notice) => notices.push(notice));
    let told = performance.now();
    const onProgress = (task: string, done: number): void => {
      if (performance.now() - told < PROGRESS_EVERY_MS) return;
      told = performance.now();
      this.#onProgress?.(task, done);
    };
    const layoutOf = this.#layoutOf;
    let r0: number | undefined;
    try {
      const request = await this.#request(flags, { onNotice, onProgress });
      r0 = Number(request.panes[0].scenario.disease?.r0);
      const panes = await forPanes(request.panes, async (scenario): Promise<Pane> => {
        const run = await runScenario(scenario, request.environment);
        return { run, layout: await layoutOf(run, { onProgress }), playback: playbackOf(run.outbreak) };
      });
      const value = await sceneOf(request, panes);
      this.#shown = { request, panes };
      return { value, notices };
    } catch (error) {
      const isOnLog = error instanceof InputError && error.setting === 'r0' && /change in time/.test(error.message);
      return { error: messageOf(error, flags), notices, r0OnLog: isOnLog ? r0 : undefined };
    }
  }

  frame(request: FrameRequest): Frame | undefined {
    if (!this.#shown) return undefined;
    const frame = frameOf(this.#shown.panes, request);
    const buffers = frame.maps.map(({ image }) => image.data.buffer);
    return transfer(frame, buffers);
  }

  idAt(pane: number, camera: Camera, across: number, down: number): string | undefined {
    const shown = this.#shown?.panes[pane];
    if (!shown) return undefined;
    const projection = projectionOf(shown, camera);
    const [column, row] = [across * projection.width, down * projection.height].map(Math.floor);
    const node = nodeNear(projection, column, row, REACH);
    return node === undefined ? undefined : shown.run.outbreak.network.idOf(node);
  }

  /** For each pane. */
  person(id: string): Person[] {
    return this.#shown?.panes.map(({ run }) => personIn(run, id)) ?? [];
  }

  /** The text of a scenario file, of which two panes are the policies. */
  async scenario(): Promise<string> {
    const whole = this.#shown?.request.whole;
    return whole ? (await downloads()).scenarioText(whole) : '';
  }

  async table(table: Table): Promise<Blob> {
    return (await downloads()).tableOf(table);
  }

  async download(pane: number, name: Download): Promise<Blob | undefined> {
    const shown = this.#shown;
    return shown && (await downloads()).contentOf(name, shown.panes[pane], shown.request.environment.registries);
  }

  /**
   * Each pane's outcome, in the population and with the random draws that `infperc compare` gives that replicate. A simulator
   * serves only the flags of its first one.
   */
  async replicate(flags: Flags, replicate: number, step: number): Promise<Answer<Outcome[]>> {
    try {
      if (!this.#replicates) {
        const request = await this.#request(flags, {});
        this.#replicates = { request, run: scenarioRunner(request.environment) };
      }
      const { request, run } = this.#replicates;
      return {
        value: await forPanes(request.panes, async (scenario) => outcomeOf(await run(scenario, replicate), step)),
      };
    } catch (error) {
      return { error: messageOf(error, flags) };
    }
  }

  /** The flags that give an R0 on a repeated log: its rate, and the order of its days if it is to pause for weekends. */
  async rate(flags: Flags, r0: number, pauses: boolean, onProgress: (done: number) => void): Promise<Answer<Flags>> {
    try {
      const week = pauses ? await workingWeeksOf(await this.#request(flags, {})) : {};
      const rate = await rateFor(r0, await this.#request({ ...flags, ...week }, {}), onProgress);
      return { value: { ...week, rate: [rate] } };
    } catch (error) {
      return { error: messageOf(error, flags) };
    }
  }

  async #request(flags: Flags, listener: Listener): Promise<Request> {
    if (this.#dropped.size > 0 || flags.disease || flags[PAGE_FLAGS.scenario] || flags.format)
      this.#readers ??= readersOf(this.#dropped);
    return requestOf(flags, await this.#readers, listener);
  }
}
