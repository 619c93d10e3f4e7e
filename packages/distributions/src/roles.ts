import type { Distribution } from './distribution.ts';

/**
 * What a distribution is drawn for, which settles the parameters that were left out. A `barrier` has the paper's
 * range of 0 to 1. An `amount` is a duration, a dose or a factor, and has no such bound.
 */
export type Role = 'barrier' | 'amount';

const forms = new WeakMap<Distribution['quantile'], (role: Role) => Distribution>();

/** What `make` gives with no role, which can then be put in one. Each form is made once, since it remembers its quantiles. */
export function withRoles(make: (role?: Role) => Distribution): Distribution {
  const plain = make();
  const made: Partial<Record<Role, Distribution>> = {};
  forms.set(plain.quantile, (role) => (made[role] ??= make(role)));
  return plain;
}

/** A distribution as it is drawn in a role. Most are the same in both. */
export function inRole(distribution: Distribution, role: Role | undefined): Distribution {
  return (role && forms.get(distribution.quantile)?.(role)) ?? distribution;
}
