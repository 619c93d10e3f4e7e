// Why an intervention that changes transmission, or the course of a case, cannot act.
import { peopleWhere } from '@infection-percolation/core';
import { goesByRate } from '../../settings/disease-forms.ts';
import { type Check, type Fault, type Given, moment, never, type Scene } from './scene.ts';

function afterTheLog({ from = -Infinity }: Given, scene: Scene): Fault | undefined {
  const end = scene.network.timeSpan?.[1] ?? Infinity;
  if (from < end) return undefined;
  return never(
    `it starts at ${moment(from, scene)}, and the log ends at ${moment(end, scene)}. Give it an earlier from, or give --repeat.`,
  );
}

/** Whether every barrier is 0 or closed, whatever the interventions do. */
function staysAtZero({ all, layers = {}, hasNoBarriers }: Scene): boolean {
  const mayRaise = all.some((one) => !one || (one.add > 0 && one.add < Infinity));
  const isZero = (own: unknown): boolean => !own || JSON.stringify(own) === '{"kind":"constant","value":0}';
  return !mayRaise && Object.values(layers).every(({ barriers }) => isZero(barriers)) && hasNoBarriers();
}

function checkInfectivity(given: Given, scene: Scene): Fault | undefined {
  const { kind, factor } = given;
  if (factor === 0 || goesByRate(scene.disease) || !staysAtZero(scene)) return afterTheLog(given, scene);
  const remedy = kind === 'season' ? 'Give the disease a --rate' : `Take transmission:factor=${factor} in its place`;
  return never(
    `it multiplies the infectivity, which does nothing at a barrier of 0, and all barriers are 0. ${remedy}, or give barriers above 0.`,
  );
}

function checkBarriers(given: Given, scene: Scene): Fault | undefined {
  if (given.add >= 0 || !staysAtZero(scene)) return afterTheLog(given, scene);
  return never('it lowers the barriers, and all are 0 already. Take transmission:factor=2, or give barriers above 0.');
}

const hasOnlyGroups = ({ network }: Scene): boolean =>
  network.groups.length > 0 && network.edgeCount === 0 && network.placeLayers.length === 0;

/** How long every case is infectious, where that is one time for all. */
function fixedRecovery({ disease: { recovery, recoverySpread }, network }: Scene): number | undefined {
  const isShared = typeof recovery === 'number' && !network.attribute('recovery');
  return isShared && (!recoverySpread || recovery === Infinity) ? recovery : undefined;
}

function checkIsolate(given: Given, scene: Scene): Fault | undefined {
  if (given.add < Infinity && hasOnlyGroups(scene))
    return never('a finite add raises the barriers of pairs, and there are only groups. Leave add out.');
  const mayLengthen = scene.all.some((one) => !one || (one.kind === 'treat' && Number(one.factor) > 1));
  if (mayLengthen || given.after < (fixedRecovery(scene) ?? Infinity)) return afterTheLog(given, scene);
  return never(
    'every case has recovered by the time that it would be isolated. Give an after that is shorter than the recovery time.',
  );
}

function checkTreat(_: Given, scene: Scene): Fault | undefined {
  const infectious = Object.values(scene.disease.stages ?? {}).filter(({ infectiousness }) => infectiousness);
  const isEndless = scene.disease.stages
    ? infectious.every(({ lasts = Infinity }) => lasts === Infinity)
    : fixedRecovery(scene) === Infinity;
  return isEndless ? never('it multiplies the recovery time, and nobody recovers. Give a recovery time.') : undefined;
}

function checkVaccine(given: Given, scene: Scene): Fault | undefined {
  const { efficacy, add, target, nodes, where } = given;
  const { network, all } = scene;
  if (target !== 'random' && target !== 'best' && hasOnlyGroups(scene))
    return never(`target=${target} follows pairs and places, and there are only groups. Take target=random.`);
  const allowed = nodes && where && peopleWhere(network, where);
  if (allowed && nodes.every((id) => allowed[network.nodeOf(id) ?? -1] === 0))
    return never('none of its nodes meets its where. Leave one of the two out.');
  const late = all.some((one) => !one || one.kind === 'import') ? undefined : afterTheLog(given, scene);
  if (late || efficacy === undefined || add < Infinity) return late;
  return { message: 'protects fully with add=inf, so its efficacy changes nothing. Leave add out.' };
}

export const TRANSMISSION_CHECKS: Readonly<Record<string, Check>> = {
  infectivity: checkInfectivity,
  season: checkInfectivity,
  transmission: afterTheLog,
  barriers: checkBarriers,
  isolate: checkIsolate,
  treat: checkTreat,
  vaccinate: checkVaccine,
};
