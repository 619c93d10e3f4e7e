import type { Disease } from '../disease/disease.ts';
import { rateAcross } from '../disease/transmission.ts';
import { Conditions } from './effects/rule.ts';
import type { Planned } from './plan.ts';
import { scheduleAt } from './schedule.ts';

/** The chance that vaccines let an infection from outside through: the share that they leave of the dose rate at a barrier of 0. */
export function chanceThrough({ addition, rateFactor }: Conditions, { infectivity, law }: Required<Disease>): number {
  return rateFactor * (addition > 0 ? rateAcross(addition, infectivity || 1, law) : 1);
}

/** Makes a function that gives what the vaccines that hold from the start do for someone. */
export function protectionAtStart(plans: readonly Planned[], start: number): (node: number) => Conditions {
  const vaccines = plans.filter(
    ({ kind, timing }) => kind.protect && !timing.startAt && scheduleAt(timing, start, 0).isDue,
  );
  return (node) => {
    const conditions = new Conditions();
    conditions.target = node;
    for (const { kind, effect, timing } of vaccines) kind.protect?.(effect, conditions, (timing.from ?? start) - start);
    return conditions;
  };
}
