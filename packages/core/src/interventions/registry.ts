import { distributions } from '@infection-percolation/distributions';
import { type Definition, InputError, type Parameters, Registry } from '@infection-percolation/settings';
import { barriersDefinition } from './barriers.ts';
import { closeDefinition } from './close.ts';
import { detectDefinition } from './detect.ts';
import { importDefinition } from './import.ts';
import { infectivityDefinition } from './infectivity.ts';
import type { Intervention, Policy, Timing } from './intervention.ts';
import { isolateDefinition } from './isolate.ts';
import { quarantineDefinition } from './quarantine.ts';
import { screenDefinition } from './screen.ts';
import { seasonDefinition } from './season.ts';
import { traceDefinition } from './trace.ts';
import { transmissionDefinition } from './transmission.ts';
import { treatDefinition } from './treat.ts';
import { vaccinateDefinition } from './vaccinate.ts';

const TIMING = {
  from: { type: 'number', time: 'moment', description: 'when it starts', optional: true },
  until: { type: 'number', time: 'moment', description: 'when it stops', optional: true, infinite: true },
  every: { type: 'number', time: 'duration', description: 'the time after which it repeats', optional: true, above: 0 },
  lasting: { type: 'number', time: 'duration', description: 'how long it holds each time', optional: true, min: 0 },
  startAt: {
    type: 'number',
    description: 'the share of infectious people, within where, at which it starts',
    optional: true,
    min: 0,
    max: 1,
  },
  stopAt: { type: 'number', description: 'the share at which it stops again', optional: true, min: 0, max: 1 },
  where: { type: 'people', description: 'the people to whom it is confined', optional: true },
} as const satisfies Parameters;

/** Gives a kind of intervention the parameters that say when it holds, and for whom. */
export function withTiming(definition: Definition<Policy>): Definition<Intervention> {
  return {
    ...definition,
    parameters: { ...definition.parameters, ...TIMING },
    create(values) {
      const timing: Timing = Object.fromEntries(Object.keys(TIMING).map((key) => [key, values[key]]));
      checkTiming(timing);
      const policy = definition.create(values);
      const choosing = typeof policy.choose === 'function' && { choose: policy.choose.bind(policy) };
      return { ...timing, ...choosing, name: definition.name, effect: (population) => policy.effect(population) };
    },
  };
}

function checkTiming({ from = -Infinity, until = Infinity, every, lasting, startAt, stopAt }: Timing): void {
  if (from > until) throw new InputError(`from (${from}) is after until (${until}). Swap them.`);
  if ((every === undefined) !== (lasting === undefined) || (lasting ?? 0) > (every ?? 0))
    throw new InputError(
      'every and lasting go together, as in every=7,lasting=2. Give both, with lasting no longer than every.',
    );
  if (stopAt !== undefined && !(stopAt < (startAt ?? 0)))
    throw new InputError('stopAt must be below startAt. Give both, as in startAt=0.05,stopAt=0.01.');
}

/** The built-in interventions. */
export const interventions: Registry<Intervention> = new Registry(
  'kind of intervention',
  [
    infectivityDefinition,
    barriersDefinition,
    vaccinateDefinition,
    isolateDefinition,
    treatDefinition,
    seasonDefinition,
    transmissionDefinition,
    importDefinition,
    detectDefinition,
    screenDefinition,
    quarantineDefinition,
    traceDefinition,
    closeDefinition,
  ].map(withTiming),
  distributions,
);
