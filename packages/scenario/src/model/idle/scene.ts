import { endOfInstant, type Network } from '@infection-percolation/core';
import type { Where } from '@infection-percolation/settings';
import type { OutbreakSettings } from '../simulate-options.ts';

/** A built-in intervention, as a checked scenario has it. Each kind has only some of these. */
export interface Given extends Readonly<Record<'after' | 'period' | 'cases' | 'add', number>> {
  readonly kind: string;
  readonly from?: number;
  readonly until?: number;
  readonly where?: Where;
  readonly stage: string;
  readonly by?: string;
  readonly within?: number;
  readonly efficacy?: number;
  readonly factor?: number;
  readonly lookback?: number;
  readonly target?: string;
  readonly nodes?: readonly string[];
}

/** Why a setting cannot act, which is an error, or else why one of its parameters changes nothing. */
export interface Fault {
  readonly message: string;
  readonly isError?: boolean;
  /** The key of the setting at fault. */
  readonly setting?: string;
}

/** Of what cannot act, where it was given no strength anyway. It says nothing for or against the other points. */
export const MOOT: Fault = { message: '' };

/** What the checks of one intervention can look at. */
export interface Scene extends OutbreakSettings {
  readonly network: Network;
  /** The interventions. A module's, which may do anything, is `undefined`. */
  readonly all: readonly (Given | undefined)[];
  readonly start: number;
  readonly wanes: boolean;
  /** When someone can first enter a stage, and first be infectious. */
  entryOf(stage: string): number;
  readonly onset: number;
  /** Whether every barrier is 0, but for those that a layer's settings give. */
  hasNoBarriers(): boolean;
}

export type Check = (given: Given, scene: Scene) => Fault | undefined;

export const never = (message: string): Fault => ({ message: `can never act: ${message}`, isError: true });

/** A moment as a user can give it back. */
export function moment(time: number, { network: { clock }, start }: Scene): string {
  const shown = (value: number): number => Number(value.toPrecision(6));
  return clock ? `${shown(((time - start) * clock.seconds) / 86_400)}d` : String(start + shown(time - start));
}

export function afterTheRun(what: string, time: number, scene: Scene): Fault | undefined {
  if (time <= endOfInstant(scene.until, 1) || scene.until < scene.start) return undefined;
  return never(
    `${what} before ${moment(time, scene)}, and the run stops at ${moment(scene.until, scene)}. Give a later --until, or leave the intervention out.`,
  );
}
