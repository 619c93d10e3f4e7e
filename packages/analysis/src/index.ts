export { type Ending, ending, transmittingShare } from './outbreak/contacts.ts';
export { type Curve, curve } from './outbreak/curve.ts';
export { isMajor, type Measures, measure } from './outbreak/measures.ts';
export { type ReproductionStep, reproductionOverTime } from './outbreak/transmission-tree.ts';
