// Why an intervention that detects people, or sends them away, cannot act.
import { attributeOf, peopleWhere } from '@infection-percolation/core';
import { quote, type Where } from '@infection-percolation/settings';
import { afterTheRun, type Check, type Fault, type Given, moment, never, type Scene } from './scene.ts';

/** When and whom one intervention may detect. It cannot if `first` is `Infinity`. */
interface Detections {
  readonly first: number;
  readonly last: number;
  readonly where: Where | undefined;
}

function detectionsOf(given: Given, { start, entryOf, onset }: Scene): Detections | undefined {
  const { kind, from = start, until = Infinity, after, stage, period, where } = given;
  if (kind !== 'detect' && kind !== 'screen') return undefined;
  const seen =
    kind === 'detect'
      ? Math.max(from, entryOf(stage))
      : from + period * Math.max(0, Math.ceil((onset - from) / period - 1e-9));
  return { first: seen < until ? seen + after : Infinity, last: until + after, where };
}

function checkDetector(given: Given, scene: Scene): Fault | undefined {
  const { first } = detectionsOf(given, scene) as Detections;
  if (first < Infinity) return afterTheRun('it can detect nobody', first, scene);
  const { kind, stage, until = Infinity } = given;
  const [state, entry] =
    kind === 'detect' ? [`enter ${quote(stage)}`, scene.entryOf(stage)] : ['be infectious', scene.onset];
  if (entry === Infinity)
    return never(`nobody can ever ${state}. Name another stage, or give the one before it an end, as --recovery does.`);
  const late = `it ends at ${moment(until, scene)}, and nobody can ${state} before ${moment(entry, scene)}.`;
  return never(`${late} Give it a later until${kind === 'screen' ? ', or a shorter period' : ''}.`);
}

function checkResponse(given: Given, scene: Scene): Fault | undefined {
  const { from = scene.start, until = Infinity, after } = given;
  if (scene.all.includes(undefined)) return undefined;
  const possible = scene.all
    .flatMap((one) => detectionsOf(one as Given, scene) ?? [])
    .filter(({ first }) => first < Infinity);
  // With no detection at all, the fault is not this one's.
  if (possible.length === 0) return undefined;
  const heard = possible.filter(({ first, last }) => first < until && from < last);
  const first = Math.min(...(heard.length > 0 ? heard : possible).map(({ first }) => first));
  if (heard.length === 0)
    return never(
      until <= first
        ? `it ends at ${moment(until, scene)}, and nobody can be detected before ${moment(first, scene)}. Give it a later until, or add a detect that finds people sooner.`
        : `it starts at ${moment(from, scene)}, and no detection can fall while it holds. Give it an earlier from, or give what detects a later until.`,
    );
  const marksOf = (where: Where | undefined): Uint8Array | undefined =>
    where ? peopleWhere(scene.network, where) : undefined;
  const [detected, allowed] = [heard.map(({ where }) => marksOf(where)), marksOf(given.where)];
  const isDetectable = (node: number): boolean => detected.some((marks) => marks?.[node] !== 0);
  if (given.kind === 'quarantine' && allowed?.every((isIn, node) => !isIn || !isDetectable(node)))
    return never('nobody in its where can be detected. Add a detect or a screen for those people.');
  return (
    afterTheRun('it can send nobody away', Math.max(first, from) + after, scene) ??
    (given.kind === 'close' ? checkClose(given, scene, isDetectable, allowed) : checkLookback(given, scene))
  );
}

function checkClose(
  { by, cases, within = Infinity }: Given,
  { network, wanes }: Scene,
  isDetectable: (node: number) => boolean,
  allowed: Uint8Array | undefined,
): Fault | undefined {
  const values = by === undefined ? undefined : attributeOf(network, by);
  const [counts, closable] = [new Map<unknown, number>(), new Set<unknown>()];
  for (let node = 0; node < network.nodeCount; node++) {
    const value = values?.[node];
    if (value === '' || Number.isNaN(value)) continue;
    if (isDetectable(node)) counts.set(value, (counts.get(value) ?? 0) + 1);
    if (allowed?.[node] !== 0) closable.add(value);
  }
  const most = [...closable].reduce((most: number, value) => Math.max(most, counts.get(value) ?? 0), 0);
  const among = by === undefined ? '' : ` in any one ${by} that it may close`;
  if (most === 0) return never(`nobody can be detected${among}. Add a detect or a screen for those people.`);
  if (most < cases && !wanes)
    return never(`it takes ${cases} cases, and at most ${most} can be detected${among}. Give cases=${most} or fewer.`);
  if (cases > 1 || within === Infinity) return undefined;
  return {
    message: 'acts at the first case, so its within changes nothing. Give cases=2 or more, or leave within out.',
  };
}

function checkLookback({ lookback }: Given, { network }: Scene): Fault | undefined {
  if (!Number.isFinite(lookback) || network.timeSpan) return undefined;
  return { message: 'follows contacts that always hold, so its lookback changes nothing. Leave it out.' };
}

export const RESPONSE_CHECKS: Readonly<Record<string, Check>> = {
  detect: checkDetector,
  screen: checkDetector,
  quarantine: checkResponse,
  trace: checkResponse,
  close: checkResponse,
};
