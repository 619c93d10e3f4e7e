import { type CheckedScenario, parseLattice } from '@infection-percolation/scenario';
import { InputError } from '@infection-percolation/settings';
import { formatCount } from '@infection-percolation/view';

/** What a tab can be trusted to have, also on a phone. */
export const MEMORY = 1e9;
const MOST = { onLattice: 4e6, generated: 250_000, contacts: 5e6 };

/** Refuses a network that is too large for a tab, before any of it is made. */
export function checkSize({ network: { lattice, generate } }: CheckedScenario): void {
  const refuse = (count: number, what: string, most: number, setting: string): void => {
    if (count <= most) return;
    throw new InputError(
      `that is ${formatCount(Math.round(count))} ${what}, and the page takes up to ${formatCount(most)}. Ask for fewer, or run it with the command infperc.`,
      { setting },
    );
  };
  if (lattice !== undefined)
    refuse(
      parseLattice(lattice).size.reduce((people, side) => people * side),
      'people',
      MOST.onLattice,
      'lattice',
    );
  if (!generate) return;
  const { kind: _, nodes, side, ...others } = generate;
  const people = typeof nodes === 'number' ? nodes : Number(side) ** 2;
  refuse(people, 'people', MOST.generated, 'generate');
  // No generator gives a person many more contacts than the largest of its other numbers.
  const largest = Math.max(
    1,
    ...Object.values(others)
      .flat()
      .filter((value) => typeof value === 'number'),
  );
  refuse((people * Math.min(people, largest)) / 2, 'contacts or so', MOST.contacts, 'generate');
}
