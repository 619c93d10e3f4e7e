import { anyNumber, marks } from './fields.ts';
import type { EffectKind } from './rule.ts';

/** Changes the pair contacts that lead from one of `people`, from `after` past becoming infectious. If it closes them, they leave their groups too. */
export interface SourcesEffect {
  readonly on: 'sources';
  readonly add: number;
  readonly people: Uint8Array;
  readonly after: number;
}

export const sources: EffectKind<SourcesEffect> = {
  fields: { add: anyNumber, people: marks, after: anyNumber },
  hasStrength: ({ add, people }) => add !== 0 && people.includes(1),
  start: ({ add, people, after }) => ({
    leavesGroupsAfter: add === Infinity ? (node) => (people[node] === 1 ? after : Infinity) : undefined,
    weigh(conditions) {
      if (conditions.source < 0 || people[conditions.source] !== 1) return;
      if (conditions.began + after <= conditions.now) conditions.addition += add;
      else conditions.changesAt = Math.min(conditions.changesAt, conditions.began + after);
    },
  }),
};
