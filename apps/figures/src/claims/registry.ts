import type { Study } from './claim.ts';
import { cubicGrowth, growth } from './growth.ts';
import { sizes } from './sizes.ts';
import { strata } from './strata.ts';
import { bimodalShift, thresholds } from './thresholds.ts';

export const studies: readonly Study[] = [thresholds, bimodalShift, growth, cubicGrowth, sizes, strata];
