import { barrierSources, type Network } from '@infection-percolation/core';
import { builtIn, type CheckedScenario } from '@infection-percolation/io';
import { counted } from '../terminal/text.ts';

/** The rows of a report that say who is simulated. */
export function populationRows(
  { network: settings, barriers = { kind: 'uniform' }, seed }: CheckedScenario,
  network: Network,
): string[][] {
  const people = counted(network.nodeCount, 'person', 'people');
  const contacts = counted(network.edgeCount, network.directed ? 'one-way contact' : 'contact');
  const kind = barrierSources(builtIn.distributions).format(barriers);
  return [
    ['Network', `${settings.file ?? `${settings.lattice} lattice`}: ${people}, ${contacts}`],
    ['Barriers', `${kind.length > 80 ? `${kind.slice(0, 77)}...` : kind} (seed ${seed})`],
  ];
}

/** A disease, but for its infectivity. */
export function describeCourse({ disease: { recovery, transmissionTime, law } }: CheckedScenario): string {
  const unit = transmissionTime === 1 ? '' : `, transmission time ${transmissionTime}`;
  return `${recovery === Infinity ? 'no recovery' : `recovery after ${recovery}`}${unit}, law ${builtIn.laws.format(law)}`;
}
