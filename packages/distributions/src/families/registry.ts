import { type Definition, type Parameters, Registry } from '@infection-percolation/settings';
import type { Distribution } from '../distribution.ts';
import { inRole } from '../roles.ts';
import { betaDefinition } from './beta.ts';
import { bimodalDefinition } from './bimodal.ts';
import { constantDefinition } from './constant.ts';
import { empiricalDefinition } from './empirical.ts';
import { exponentialDefinition } from './exponential.ts';
import { gammaDefinition } from './gamma.ts';
import { lognormalDefinition } from './lognormal.ts';
import { mixtureDefinition } from './mixture.ts';
import { normalDefinition } from './normal.ts';
import { powerLawDefinition } from './power-law.ts';
import { uniformDefinition } from './uniform.ts';
import { weibullDefinition } from './weibull.ts';

/** The built-in distributions. */
export const distributions: Registry<Distribution> = new Registry('distribution', [
  uniformDefinition,
  normalDefinition,
  bimodalDefinition,
  constantDefinition,
  betaDefinition,
  powerLawDefinition,
  mixtureDefinition,
  empiricalDefinition,
  exponentialDefinition,
  lognormalDefinition,
  gammaDefinition,
  weibullDefinition,
]);

/** The defaults of a barrier, which help shows and a stored scenario has written out. */
const PAPER_DEFAULTS = new Map([
  [normalDefinition, { mean: 0.5 }],
  [powerLawDefinition, { max: 1 }],
]);

/** The same distributions as barriers, also where one is within another. */
export function forBarriers({ noun, definitions }: Registry<Distribution>): Registry<Distribution> {
  const asBarriers = (definition: Definition<Distribution>): Definition<Distribution> => {
    const parameters: Record<string, Parameters[string]> = { ...definition.parameters };
    for (const [name, value] of Object.entries(PAPER_DEFAULTS.get(definition) ?? {}))
      parameters[name] = { ...parameters[name], default: value };
    return { ...definition, parameters, create: (values) => inRole(definition.create(values), 'barrier') };
  };
  return new Registry(noun, definitions.map(asBarriers));
}
