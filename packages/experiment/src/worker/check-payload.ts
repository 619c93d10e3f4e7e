import { type Network, openSharedNetwork, type SharedNetwork } from '@infection-percolation/core';
import { InputError } from '@infection-percolation/settings';
import * as z from 'zod/mini';
import type { Payload } from '../executors/task.ts';
import { sizeOf } from '../sweep/grid.ts';
import { taskNamed } from './tasks.ts';

// What comes from a queue is checked for its shape here. The names and parameters in it then meet the same checks as a user's,
// in the registries. No part of it is a path, or code.

const count = z.int().check(z.minimum(0));
const number = z.union([z.number(), z.literal(Infinity)]);
const choice = z.looseObject({ kind: z.string() });
const texts = z.array(z.string());
const people = z.object({ ids: texts, attributes: z.map(z.string(), texts) });
const source = z.union([
  count,
  z.strictObject({
    generate: choice,
    people: z.optional(people),
    places: z.optional(z.record(z.string(), z.string())),
  }),
]);
const sample = { barriers: choice, seed: z.number() };

const numbers = z.array(z.number());

const model = {
  populations: z.array(z.strictObject({ network: source, ...sample })),
  outbreak: z.strictObject({
    disease: z.record(z.string(), z.optional(z.union([number, z.looseObject({}), z.array(z.looseObject({}))]))),
    layers: z.optional(z.record(z.string(), z.looseObject({}))),
    interventions: z.optional(z.array(choice)),
    until: number,
  }),
  outbreaks: z.record(z.string(), z.array(z.unknown())),
  indexCases: z.optional(texts),
  indexRule: z.optional(z.union([z.string(), choice])),
  engine: z.enum(['auto', 'heap']),
  chosen: z.optional(z.array(z.optional(z.array(z.optional(z.instanceof(Int32Array)))))),
  drawn: z.optional(z.array(texts)),
  firstReport: z.optional(z.number()),
  measures: texts,
};

const fitPlan = z.strictObject({
  ...model,
  target: z.strictObject({
    times: numbers,
    since: numbers,
    columns: z.array(
      z.strictObject({
        series: z.string(),
        counts: z.array(z.union([z.number(), z.nan()])),
        after: z.optional(numbers),
      }),
    ),
    isOpenEnded: z.optional(z.boolean()),
    totals: z.array(z.strictObject({ measure: z.string(), value: z.number() })),
  }),
  observer: z.strictObject({ lead: z.number(), reporting: z.number().check(z.positive(), z.lte(1)) }),
});

const sweepPlan = z.strictObject({
  ...model,
  onePass: z.boolean(),
  traced: count,
  draws: z.optional(z.array(numbers).check(z.minLength(1))),
  every: z.optional(z.number().check(z.positive())),
  grouping: z.optional(z.strictObject({ attribute: z.string(), cuts: z.optional(z.array(z.number())) })),
});

const inputs = {
  networks: z.array(z.looseObject({ nodeCount: count, barriers: z.instanceof(Float64Array) })),
  sizes: z.array(z.strictObject({ nodeCount: count, edgeCount: count })),
};
const payloadSchema = z.discriminatedUnion('task', [
  z.strictObject({ task: z.literal('sweep'), plan: sweepPlan, ...inputs }),
  z.strictObject({ task: z.literal('fit'), plan: fitPlan, ...inputs }),
  z.strictObject({ task: z.literal('wrapping'), plan: z.strictObject(sample), ...inputs }),
  z.strictObject({
    task: z.literal('jumps'),
    plan: z.strictObject({ ...sample, sources: z.array(source) }),
    ...inputs,
  }),
  z.strictObject({
    task: z.literal('clusters'),
    plan: z.strictObject({ ...sample, levels: z.instanceof(Float64Array), source }),
    ...inputs,
  }),
]);

/** No coordinator makes a longer job. */
const MOST_REPLICATES_A_JOB = 1e5;

export interface CheckedPayload extends Payload {
  checkJob(job: unknown): void;
}

export function checkPayload(data: unknown): CheckedPayload {
  check(payloadSchema, data, 'the work');
  const { task, plan, networks, sizes } = data as z.infer<typeof payloadSchema>;
  const below = (end: number): z.ZodMiniType => count.check(z.lt(end));
  const span = (end: number, most: number): z.ZodMiniType =>
    z.tuple([count, count]).check(z.refine(([from, to]) => from < to && to <= Math.min(end, from + most)));
  const replicates = span(Infinity, MOST_REPLICATES_A_JOB);
  const jobSchema = z.strictObject(
    task === 'sweep'
      ? {
          population: below(sizes.length),
          replicates,
          outbreaks: span(sizeOf((plan as z.infer<typeof sweepPlan>).outbreaks), Infinity),
        }
      : task === 'fit'
        ? {
            view: z.enum(['summaries', 'full', 'r0']),
            runs: z.array(z.strictObject({ number: count, values: numbers })).check(z.maxLength(MOST_REPLICATES_A_JOB)),
          }
        : { network: below(sizes.length), replicates },
  );
  return {
    task: taskNamed(task),
    plan,
    sizes,
    networks: networks.map((shared) => checkNetwork(openSharedNetwork(shared as unknown as SharedNetwork))),
    checkJob: (job) => check(jobSchema, job, 'a job'),
  };
}

function check(schema: z.ZodMiniType, data: unknown, what: string): void {
  const [issue] = schema.safeParse(data).error?.issues ?? [];
  if (issue) throw new InputError(`${what} is malformed${issue.path.length > 0 ? ` at ${issue.path.join('.')}` : ''}.`);
}

function checkNetwork(network: Network): Network {
  const { nodeCount } = network;
  const visit = (neighbour: number, barrier: number): void => {
    if (!(neighbour >= 0 && neighbour < nodeCount) || barrier < 0) throw new InputError('a network is malformed.');
  };
  for (let node = 0; node < nodeCount; node++) network.forEachContact(node, visit);
  return network;
}
