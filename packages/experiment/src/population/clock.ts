import type { Network } from '@infection-percolation/core';
import { InputError } from '@infection-percolation/distributions';
import {
  type CheckedScenario,
  checkSweep,
  type Listener,
  type Registries,
  readNetwork,
  type Scenario,
  withoutUnits,
} from '@infection-percolation/io';
import { remembering } from '../remembering.ts';
import { withSpells } from './spells.ts';

/** Gives scenarios with their times as plain numbers on the network's clock. Only for one that has units is the file read, and then once. */
export function unitSettler(registries: Registries): (scenario: Scenario) => Promise<Scenario> {
  const kept = remembering<Promise<number>>();
  return async (scenario) => {
    if (withoutUnits(scenario, registries.interventions) === scenario) return scenario;
    const { network } = checkSweep(scenario, registries).first;
    const start = await kept(network, async () => {
      const file = network.file === undefined ? undefined : await readNetwork(network.file, { ...network, registries });
      const isInSeconds = file?.times !== undefined && file.times.kind !== 'number';
      if (isInSeconds ? (network.timeUnit ?? 's') !== 's' : network.timeUnit === undefined) {
        const fault = isInSeconds
          ? 'dates and clock times are always counted in seconds. Leave it out'
          : 'a time has a unit or is a date, but the network does not say what a plain 1 is. Give that, as in --time-unit s';
        throw new InputError(`${fault}.`, { setting: 'timeUnit' });
      }
      const starts = Array.from((file && withSpells(file, { step: network.step }).spells?.starts) ?? []).filter(
        Number.isFinite,
      );
      return starts.reduce((least, time) => Math.min(least, time), starts[0] ?? 0);
    });
    return withoutUnits(scenario, registries.interventions, start);
  };
}

/** Warns of times that are plainly on another scale, or another clock, than the contacts'. */
export function checkScale(
  { timeSpan }: Network,
  step: number | undefined,
  { disease, interventions = [] }: CheckedScenario,
  { onNotice }: Listener,
): void {
  if (!timeSpan) return;
  const [start, end] = timeSpan;
  const { recovery, transmissionTime, latency } = disease;
  const isBrief = recovery <= (step ?? 0) || (end < Infinity && recovery < (end - start) / 2000);
  if (isBrief || Math.max(transmissionTime, latency) >= end - start) {
    const log = `${end < Infinity ? `runs for ${end - start}` : 'repeats'}${step ? ` in steps of ${step}` : ''}`;
    onNotice?.(
      `the log ${log}, but transmission takes ${transmissionTime} and recovery ${recovery}. A plain number is in the log's own unit: check that the two are on one scale.`,
    );
  }
  const early = interventions.find(
    ({ from, until }) => (until as number) <= start || ((from as number) > 0 && (from as number) < start / 2),
  );
  if (early && start > 0)
    onNotice?.(
      `the intervention ${early.kind} is timed before the log, which starts at ${start}. A plain number is on the log's clock; a time with a unit, such as 2d, counts from its start.`,
    );
}
