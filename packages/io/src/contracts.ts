export { type ContractCheck, type ContractExamples, contractOf } from './modules/contracts.ts';
