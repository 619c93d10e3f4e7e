import { define } from '@infection-percolation/settings';
import { addParameter, afterParameter, type Policy, shareOf, shareParameter } from './intervention.ts';

export const isolateDefinition = define({
  name: 'isolate',
  description: "raises the barriers on a case's outgoing contacts; in full, it takes them out of their groups too",
  parameters: { after: afterParameter, add: addParameter, share: shareParameter },
  create: ({ after, add, share }): Policy => ({
    effect: (population) => ({ on: 'sources', add, after, people: shareOf(population, share) }),
  }),
});
