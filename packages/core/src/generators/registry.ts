import { distributions, Registry } from '@infection-percolation/distributions';
import type { NetworkGenerator } from './generator.ts';
import { randomDefinition } from './random.ts';

/** The built-in network generators. */
export const generators: Registry<NetworkGenerator> = new Registry(
  'network generator',
  [randomDefinition],
  distributions,
);
