export type { CheckedClaim } from './claims/verdict.ts';
export { type PaperOptions, type Reproduction, reproducePaper } from './reproduce.ts';
