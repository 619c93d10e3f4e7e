import { basename } from 'node:path';
import { barrierSources, type Network } from '@infection-percolation/core';
import { builtIn, type CheckedScenario } from '@infection-percolation/io';
import { counted } from '../terminal/text.ts';

/** The rows of a report that say who is simulated. */
export function populationRows(scenario: CheckedScenario, network: Network): string[][] {
  const { network: settings, seed } = scenario;
  const people = counted(network.nodeCount, 'person', 'people');
  const contacts = counted(network.edgeCount, network.directed ? 'one-way contact' : 'contact');
  return [
    ['Network', `${settings.file ?? `${settings.lattice} lattice`}: ${people}, ${contacts}`],
    ['Barriers', `${describeBarriers(scenario)} (seed ${seed})`],
  ];
}

function describeBarriers({ barriers = { kind: 'uniform' } }: CheckedScenario): string {
  const kind = barrierSources(builtIn.distributions).format(barriers);
  return kind.length > 80 ? `${kind.slice(0, 77)}...` : kind;
}

/** A scenario in a sentence for a picture, which names no folder and so is the same wherever it is made. */
export function caption(scenario: CheckedScenario, infectivity?: number): string {
  const { file, lattice } = scenario.network;
  const strength = infectivity === undefined ? '' : `infectivity ${infectivity}, `;
  return `${file === undefined ? `${lattice} lattice` : basename(file)}, barriers ${describeBarriers(scenario)}, ${strength}${describeCourse(scenario)}, seed ${scenario.seed}.`;
}

/** A disease, but for its infectivity. */
export function describeCourse({ disease: { recovery, transmissionTime, law } }: CheckedScenario): string {
  const unit = transmissionTime === 1 ? '' : `, transmission time ${transmissionTime}`;
  return `${recovery === Infinity ? 'no recovery' : `recovery after ${recovery}`}${unit}, law ${builtIn.laws.format(law)}`;
}
