import { basename } from 'node:path';
import { barrierSources, type Network } from '@infection-percolation/core';
import type { CheckedScenario, Registries } from '@infection-percolation/io';
import { counted, formatNumber } from '../terminal/text.ts';

/** The rows of a report that say who is simulated. */
export function populationRows(scenario: CheckedScenario, registries: Registries, network: Network): string[][] {
  const people = counted(network.nodeCount, 'person', 'people');
  const contacts = counted(network.edgeCount, network.directed ? 'one-way contact' : 'contact');
  const groups = network.groups.length > 0 ? `, ${counted(network.groups.length, 'group')}` : '';
  const span = network.timeSpan ? `, from time ${network.timeSpan.map(formatNumber).join(' to ')}` : '';
  return [
    [
      'Network',
      `${scenario.network.file ?? describeNetwork(scenario, registries)}: ${people}, ${contacts}${groups}${span}`,
    ],
    ['Barriers', `${describeBarriers(scenario, registries)} (seed ${scenario.seed})`],
  ];
}

/** A scenario in a sentence for a picture, which names no folder and so is the same wherever it is made. */
export function caption(scenario: CheckedScenario, registries: Registries, infectivity?: number): string {
  const parts = [
    describeNetwork(scenario, registries),
    `barriers ${describeBarriers(scenario, registries)}`,
    infectivity !== undefined && `infectivity ${infectivity}`,
    describeCourse(scenario, registries),
    `seed ${scenario.seed}.`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** A disease, but for its infectivity. */
export function describeCourse(
  { disease: { recovery, transmissionTime, law, latency, immunity } }: CheckedScenario,
  { laws }: Registries,
): string {
  const unit = transmissionTime === 1 ? '' : `, transmission time ${transmissionTime}`;
  return `${recovery === Infinity ? 'no recovery' : `recovery after ${recovery}`}${unit}${latency > 0 ? `, latency ${latency}` : ''}${immunity < Infinity ? `, immunity for ${immunity}` : ''}, law ${laws.format(law)}`;
}

function describeNetwork(
  { network: { file, generate, lattice } }: CheckedScenario,
  { generators }: Registries,
): string {
  return file === undefined
    ? generate
      ? shortened(generators.format(generate))
      : `${lattice} lattice`
    : basename(file);
}

function describeBarriers({ barriers = { kind: 'uniform' } }: CheckedScenario, { distributions }: Registries): string {
  return shortened(barrierSources(distributions).format(barriers));
}

export function shortened(text: string): string {
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}
