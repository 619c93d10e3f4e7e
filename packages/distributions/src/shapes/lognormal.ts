import type { Distribution } from '../distribution.ts';
import { define } from '../settings/registry.ts';
import { normal } from './normal.ts';

/** A normal that fills [0, 1] with this many standard deviations is as good as one that is not truncated. */
const WIDTH = 16;

export const lognormalDefinition = define({
  name: 'lognormal',
  description: 'unbounded, for durations that vary about a mean',
  parameters: {
    sd: { type: 'number', description: 'the standard deviation', default: 0.3, above: 0 },
    mean: { type: 'number', description: 'the mean', default: 1, above: 0 },
  },
  create({ sd, mean }): Distribution {
    const spread = Math.sqrt(Math.log1p((sd / mean) ** 2));
    const middle = Math.log(mean) - spread ** 2 / 2;
    const bell = normal({ sd: 1 / WIDTH });
    return {
      cdf: (value) => (value > 0 ? bell.cdf(0.5 + (Math.log(value) - middle) / spread / WIDTH) : 0),
      quantile: (probability) => Math.exp(middle + spread * WIDTH * (bell.quantile(probability) - 0.5)),
    };
  },
});
