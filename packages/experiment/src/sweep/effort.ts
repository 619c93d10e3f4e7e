import { type Network, whatChanges } from '@infection-percolation/core';
import type { Axes, CheckedScenario } from '@infection-percolation/io';

/** How many times the tuned path's cost it takes to go event by event. */
const EVENT_FACTOR = 12;

/** About what the costliest run of a sweep takes, counted in people and contacts visited. It only decides the size of jobs. */
export function effortOf(network: Network, scenario: CheckedScenario, axes: Axes): number {
  const { disease, interventions } = scenario;
  const valuesOf = (key: 'recovery' | 'latency' | 'immunity'): readonly number[] => axes[key] ?? [disease[key]];
  const least = (key: 'recovery' | 'latency' | 'immunity'): number =>
    valuesOf(key).reduce((one, other) => Math.min(one, other));
  const visits =
    network.nodeCount + network.edgeCount + network.groups.reduce((sum, { members }) => sum + members.length, 0);
  const changes = whatChanges(network, { ...disease, interventions, immunity: least('immunity') });
  if (!changes && !valuesOf('latency').some(Boolean)) return visits;
  // Where immunity wanes, the disease may come round again and again.
  const duration =
    (axes.until ?? [scenario.until]).reduce((one, other) => Math.max(one, other)) - (network.timeSpan?.[0] ?? 0);
  const rounds = duration / (disease.transmissionTime + least('latency') + least('recovery') + least('immunity'));
  return EVENT_FACTOR * visits * (Number.isFinite(rounds) ? Math.max(1, rounds) : 1);
}
