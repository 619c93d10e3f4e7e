import type { Luck } from '@infection-percolation/distributions';

/** A number that the paper states, and how to measure it on one member of an ensemble. */
export interface Claim<Member> {
  readonly id: string;
  /** Where the paper says it. */
  readonly where: string;
  readonly claim: string;
  readonly paper: number;
  measure(member: Member): number;
}

/** Claims that are measured on the same ensemble. */
export interface Study {
  readonly members: number;
  readonly claims: readonly Omit<Claim<never>, 'measure'>[];
  /** Each claim's value in the member that this luck draws. */
  sample(luck: Luck): number[];
}

export function study<Member>(members: number, draw: (luck: Luck) => Member, claims: readonly Claim<Member>[]): Study {
  return {
    members,
    claims,
    sample(luck) {
      const member = draw(luck);
      return claims.map(({ measure }) => measure(member));
    },
  };
}
