import { barrierSources } from '@infection-percolation/core';
import {
  type ChoiceInput,
  checkNumber,
  InputError,
  type NumberRange,
  type Parameter,
  type Registry,
} from '@infection-percolation/distributions';
import * as z from 'zod/mini';
import { DELIMITERS, type Delimiter } from '../edge-list/cells.ts';
import { parseLattice } from './lattice-text.ts';
import { builtIn, type Registries } from './scenario.ts';

type Json = Record<string, unknown>;

/** The shape of a scenario. Both the checks and the published JSON Schema come from it. */
export function scenarioSchema({ distributions, laws }: Registries, notes = z.registry<Json>()): z.ZodMiniType {
  const described = (description: string, schema: z.ZodMiniType, json: Json = {}) => {
    const optional = z.optional(schema);
    notes.add(optional, { description, ...json });
    return optional;
  };
  /** A setting that one of the library's own checks reads, so that its messages are the same everywhere. */
  const checked = (description: string, json: Json, check: (value: unknown) => unknown) =>
    described(description, z.pipe(z.unknown(), z.transform(reportingInputErrors(check))), json);
  const number = (name: string, description: string, range: NumberRange) =>
    checked(description, numberJson(range), (value) => checkNumber(name, value, range));
  const choice = (description: string, registry: Registry<unknown>) =>
    checked(description, choiceJson(registry), (value) => registry.check(value as ChoiceInput));
  const text = z.string().check(z.minLength(1));
  const name = z.union([text, z.pipe(z.int(), z.transform(String))]);
  const names = z.union([
    z.array(name).check(z.minLength(1)),
    z.pipe(
      name,
      z.transform((one) => [one]),
    ),
  ]);

  return z.strictObject({
    $schema: z.optional(z.string()),
    version: described('The version of this format.', z.literal([1, '1'])),
    network: described(
      'Who meets whom: a lattice or a file.',
      z.strictObject({
        lattice: checked(
          'The sides of a lattice, as in 100x100.',
          { type: ['string', 'integer'] },
          (value) => parseLattice(String(value)) && String(value),
        ),
        periodic: checked(
          'The axes that wrap: x, xy and so on, all or none.',
          { type: 'string' },
          (value) => parseLattice('1', String(value)) && value,
        ),
        file: described('An edge list. The path is relative to this file.', text),
        directed: described('Whether a contact passes infection only from its source to its target.', z.boolean()),
        columns: described('Names for the leading columns of the file.', names),
        header: described('Whether the first row names the columns. By default this is detected.', z.boolean()),
        delimiter: described(
          'What stands between cells. By default this is detected.',
          z.enum(Object.keys(DELIMITERS) as Delimiter[]),
        ),
        sha256: described(
          'The hash that each input had when a result was made.',
          z.strictObject({ file: z.optional(text) }),
        ),
      }),
    ),
    barriers: choice(
      "Where the barriers come from. By default the file's barrier column, else uniform.",
      barrierSources(distributions),
    ),
    disease: described(
      'What spreads.',
      z.strictObject({
        infectivity: number('infectivity', 'P: only a contact with a lower barrier can transmit.', { min: 0 }),
        recovery: number('recovery', 'How long a person stays infectious.', { min: 0, infinite: true }),
        law: choice('How the speed of transmission depends on the barrier.', laws),
        transmissionTime: number('transmissionTime', 'The least time that any transmission takes.', { above: 0 }),
      }),
    ),
    indexCases: described('The ids of those infected at time 0.', names),
    until: number('until', 'The last time at which an infection counts.', { min: 0, infinite: true }),
    seed: number('seed', 'Fixes every random draw.', { min: 0, integer: true }),
    engine: described('Both give the same outbreak; auto is faster.', z.enum(['auto', 'heap'])),
    result: described('What wrote a result, and its files.', z.strictObject({ madeWith: text, files: z.array(text) })),
  });
}

/** The JSON Schema of scenario files. */
export function scenarioJsonSchema(registries: Registries = builtIn): Record<string, unknown> {
  const metadata = z.registry<Json>();
  const schema = z.toJSONSchema(scenarioSchema(registries, metadata), { io: 'input', target: 'draft-7', metadata });
  return { title: 'An infperc scenario', ...schema };
}

function reportingInputErrors(
  check: (value: unknown) => unknown,
): (value: unknown, context: z.core.ParsePayload) => unknown {
  return (value, context) => {
    try {
      return check(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.issues.push({ code: 'custom', message: error.message, input: value });
      return z.NEVER;
    }
  };
}

function numberJson({ min, above, max, integer, infinite }: NumberRange): Json {
  const finite = { type: integer ? 'integer' : 'number', minimum: min, exclusiveMinimum: above, maximum: max };
  return infinite ? { anyOf: [finite, { const: 'inf' }] } : finite;
}

function choiceJson({ definitions }: Registry<unknown>): Json {
  const kinds = definitions.map(({ name, description, parameters }) => ({
    type: 'object',
    description,
    properties: {
      kind: { const: name },
      ...Object.fromEntries(Object.entries(parameters).map(([key, parameter]) => [key, parameterJson(parameter)])),
    },
    required: ['kind', ...Object.keys(parameters).filter((key) => parameters[key].default === undefined)],
    additionalProperties: false,
  }));
  return { anyOf: [{ type: ['string', 'number'], examples: definitions.map(({ name }) => name) }, ...kinds] };
}

function parameterJson(parameter: Parameter): Json {
  const { description, list } = parameter;
  const one =
    parameter.type === 'number'
      ? numberJson(parameter)
      : parameter.type === 'text'
        ? { type: ['string', 'number'], enum: parameter.oneOf }
        : { type: ['string', 'number', 'object'] };
  return {
    description,
    default: parameter.default,
    ...(list ? { anyOf: [one, { type: 'array', items: one, minItems: 1 }] } : one),
  };
}
