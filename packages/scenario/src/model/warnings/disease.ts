import { numberIn, traitsOf } from '@infection-percolation/core';
import { quote } from '@infection-percolation/settings';
import { goesByRate } from '../../settings/disease-forms.ts';
import { optionsOf } from '../simulate-options.ts';
import type { WarningContext } from './context.ts';

/** From so many transmission times on, rounding can decide a close race. */
const LONG_LATENCY = 1e8;

export function* diseaseWarnings(context: WarningContext): Generator<string> {
  for (const name of ['recovery', 'latency'] as const) yield* durationWarnings(name, context);
  yield* immunityWarnings(context);
  yield* chanceWarnings(context);
  const { latency, transmissionTime = Infinity } = context.scenario.disease;
  if (typeof latency === 'number' && latency > LONG_LATENCY * transmissionTime)
    yield 'the latency is so long beside the transmission time that rounding may decide who is infected. Check that the two have one unit.';
}

function* durationWarnings(
  name: 'recovery' | 'latency',
  { scenario: { disease }, network }: WarningContext,
): Generator<string> {
  if (typeof disease[name] !== 'number') return;
  const column = network.attribute(name);
  const without = Array.from(column ?? []).filter((cell) => Number.isNaN(numberIn(cell))).length;
  if (without > 0)
    yield `${without.toLocaleString('en')} of the people have no number in the column "${name}", and take the disease's ${quote(disease[name])}. For someone who never recovers, write inf.`;
  const choice = disease[`${name}Spread`];
  if (!choice) return;
  if ((disease[name] === 0 || disease[name] === Infinity) && !column)
    yield `the ${name} spread multiplies a ${name} of ${quote(disease[name])}, and so changes nothing.`;
  else if (column && without === 0) yield `everyone has a ${name} of their own, so the ${name} spread changes nothing.`;
}

function* chanceWarnings({ scenario, network, barriers }: WarningContext): Generator<string> {
  const { disease, layers = {}, interventions = [] } = scenario;
  const isRaised = interventions.some(({ add }) => Number.isFinite(add) && add !== 0);
  const hasBarriers =
    barriers.distribution?.quantile(1) !== 0 ||
    network.groups.length > 0 ||
    Object.values(layers).some((layer) => layer.barriers);
  if (
    goesByRate(disease) &&
    !hasBarriers &&
    !isRaised &&
    (disease.law.kind !== 'linear' || ![0, 1].includes(disease.infectivity ?? 1))
  )
    yield 'with a rate the barriers are 0, where the infectivity and the law do nothing. Give --barriers too, or change the rate.';
}

function* immunityWarnings({ scenario, network, barriers, registries }: WarningContext): Generator<string> {
  const { immunity, latency, recovery } = scenario.disease;
  if (typeof immunity !== 'number') return;
  if (network.attribute('immunity'))
    yield `the people's column "immunity" is only an attribute, and immunity lasts the same for all. To use it, add --immunity column:immunity.`;
  if (immunity === Infinity) return;
  const hasOwnTimes = network.attribute('recovery') || network.attribute('latency');
  if (recovery === Infinity && !hasOwnTimes)
    yield 'nobody recovers, so the immunity changes nothing. Give a recovery time.';
  else if (
    typeof latency === 'number' &&
    immunity >= latency &&
    !hasOwnTimes &&
    !scenario.interventions &&
    !network.directed &&
    !barriers.isOneWay &&
    traitsOf(network, { ...optionsOf(scenario, registries), immunity: Infinity }).hasCutOff
  )
    yield 'nobody can be infected twice: with barriers that are the same both ways and one recovery time, all who could infect a person recover too soon. For reinfection, add --recovery-spread exponential or --barriers asymmetric.';
}
