import { clampShare, type Distribution } from '../distribution.ts';
import { define } from '../settings/registry.ts';

export const exponentialDefinition = define({
  name: 'exponential',
  description: 'unbounded, for durations that end at a constant rate',
  parameters: { mean: { type: 'number', description: 'the mean', default: 1, above: 0 } },
  create: ({ mean }): Distribution => ({
    cdf: (value) => (value > 0 ? -Math.expm1(-value / mean) : 0),
    quantile: (probability) => 0 - mean * Math.log1p(-clampShare(probability)),
  }),
});
