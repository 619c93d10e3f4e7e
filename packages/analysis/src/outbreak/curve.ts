import { endOfInstant } from '@infection-percolation/core';
import { InputError } from '@infection-percolation/distributions';
import { countUpTo } from '../statistics.ts';
import { type History, instantOf } from './history.ts';
import { measure } from './measures.ts';
import { multipleOf, roundStep } from './time-steps.ts';

/** How many people are in each state at some times, as columns. */
export interface Curve {
  readonly time: Float64Array;
  readonly susceptible: Int32Array;
  /** Infected, but not yet infectious. */
  readonly exposed: Int32Array;
  readonly infectious: Int32Array;
  readonly recovered: Int32Array;
}

const USUAL_STEPS = 200;
const MOST_STEPS = 4000;
/** The rise, in which nine in ten of the infections happen, gets at least this many steps. */
const STEPS_IN_RISE = 40;

/**
 * The epidemic curve, exact at each of the `times`, which must not fall. The counts stop at the outbreak's `until`.
 *
 * By default they are even, round steps from 0 to the end. Where stragglers come so late that 4,000 steps cannot both show
 * the rise and reach them, one last row jumps to the end.
 */
export function curve(
  outbreak: History,
  { times = defaultTimes(outbreak) }: { times?: ArrayLike<number> } = {},
): Curve {
  const { network, infections } = outbreak;
  const time = Float64Array.from(times);
  if (time.some((value, row) => !(value >= time[Math.max(0, row - 1)]))) {
    throw new InputError('the times of a curve must be numbers that never fall. Sort them first.');
  }
  const [infected, started, recovered] = [infections.infected, infections.infectious, infections.recovered].map(
    (events) => Int32Array.from(time, (now) => countUpTo(events, instantOf(outbreak, now))),
  );
  return {
    time,
    susceptible: infected.map((count) => network.nodeCount - count),
    exposed: infected.map((count, row) => count - started[row]),
    infectious: started.map((count, row) => count - recovered[row]),
    recovered,
  };
}

function defaultTimes(outbreak: History): number[] {
  const { infections, until } = outbreak;
  const { endTime } = measure(outbreak);
  if (endTime === 0) return [0];
  const rise =
    infections.infected[Math.floor(0.9 * (infections.count - 1))] ||
    infections.infected.find((time) => time > 0) ||
    endTime;
  const step = roundStep(Math.min(endTime / USUAL_STEPS, rise / STEPS_IN_RISE));
  const stepsToEnd = Math.ceil(multipleOf(endTime / step, 1));
  const times = Array.from({ length: Math.min(stepsToEnd, MOST_STEPS) }, (_, row) => multipleOf(step, row));
  const last = multipleOf(step, stepsToEnd);
  const reachesEnd = last < Infinity && endOfInstant(last, outbreak.disease.transmissionTime) >= endTime;
  return [...times, Math.min(reachesEnd ? last : endTime, until)];
}
