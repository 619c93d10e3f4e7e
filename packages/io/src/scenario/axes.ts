import type { Choice } from '@infection-percolation/distributions';
import type { Scenario } from './scenario.ts';

/** The settings that can be swept, each with the group that holds it. Those that fix the population come first. */
const SWEEPABLE = {
  lattice: 'network',
  generate: 'network',
  barriers: undefined,
  seed: undefined,
  infectivity: 'disease',
  r0: 'disease',
  recovery: 'disease',
  law: 'disease',
  transmissionTime: 'disease',
  until: undefined,
} as const;

/** A setting for which a sweep takes several values. */
export type SweepableSetting = keyof typeof SWEEPABLE;

/** The checked values of each setting that is swept. */
export type Axes = {
  readonly [Key in SweepableSetting]?: readonly (Key extends 'lattice'
    ? string
    : Key extends 'generate' | 'barriers' | 'law'
      ? Choice
      : number)[];
};

/** The settings that are lists, in a scenario whose values have been checked. */
export function axesOf(scenario: Scenario): Axes {
  const entries = Object.entries(SWEEPABLE).map(([key, group]) => [
    key,
    ((group ? scenario[group] : scenario) as Record<string, unknown> | undefined)?.[key],
  ]);
  return Object.fromEntries(entries.filter(([, value]) => Array.isArray(value)));
}

/** A scenario with other values for some of its sweepable settings. */
export function withSettings(scenario: Scenario, values: { readonly [Key in SweepableSetting]?: unknown }): Scenario {
  const changed: Record<string, unknown> = { ...scenario };
  for (const [key, value] of Object.entries(values)) {
    const group = SWEEPABLE[key as SweepableSetting];
    changed[group ?? key] = group ? { ...(changed[group] as object), [key]: value } : value;
  }
  return changed;
}
