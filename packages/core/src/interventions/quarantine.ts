import { define } from '@infection-percolation/settings';
import type { Policy } from './intervention.ts';
import { absenceOf, absenceParameters, chanceParameter, sendingAway } from './response.ts';

export const quarantineDefinition = define({
  name: 'quarantine',
  description: 'sends those who are detected away',
  parameters: { ...absenceParameters, share: chanceParameter('the share of them who go') },
  create: ({ share, ...values }): Policy => ({
    effect({ network }) {
      const absence = absenceOf(network, values);
      return sendingAway(network, absence, {
        share,
        onDetection({ node, key }, run) {
          if (run.draws.forOne(key) < share) run.sendAway(node, absence);
        },
      });
    },
  }),
});
