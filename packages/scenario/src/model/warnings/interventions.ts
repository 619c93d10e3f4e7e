import { type Outbreak, simulate } from '@infection-percolation/core';
import { quote } from '@infection-percolation/settings';
import type { WarningContext } from './context.ts';

export function* interventionWarnings(context: WarningContext): Generator<string> {
  const { scenario, network } = context;
  for (const { kind, target, add } of network.groups.length > 0 ? (scenario.interventions ?? []) : []) {
    if (kind === 'vaccinate' && target !== 'random')
      yield `target=${target} follows pair contacts only, and not the groups.`;
    if (kind === 'isolate' && add !== Infinity)
      yield 'isolate with a finite add raises the barriers of pair contacts only. To take a case out of its groups too, leave add out.';
  }
  const start = vaccinatedStart(context);
  if (start) yield* indexCaseWarnings(start);
}

export function* indexCaseWarnings({ network, indexCases, start, vaccinatedAt }: Outbreak): Generator<string> {
  const vaccinated = Array.from(indexCases).find((node) => vaccinatedAt?.[node] === start);
  if (vaccinated !== undefined)
    yield `the index case ${quote(network.idOf(vaccinated))} is vaccinated, but is infected at the start all the same, and infects others. Name someone else, or leave the choice to the seed.`;
}

/** The start of replicate 0, with its vaccines and its named index cases. Those that choose their people ahead have none yet. */
function vaccinatedStart({ scenario, network, registries }: WarningContext): Outbreak | undefined {
  const vaccines =
    scenario.interventions?.filter(({ kind, target }) => kind === 'vaccinate' && target !== 'ring') ?? [];
  if (vaccines.length === 0 || !scenario.indexCases) return undefined;
  return simulate(network, {
    rate: 0,
    interventions: vaccines.map((choice) => ({ ...registries.interventions.create(choice), choose: undefined })),
    until: network.timeSpan?.[0] ?? 0,
    seed: scenario.seed,
    indexCases: scenario.indexCases,
  });
}
