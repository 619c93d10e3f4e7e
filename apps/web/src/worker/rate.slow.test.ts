import { expect, it } from 'vitest';
import { Simulator } from './simulator.ts';

it('meets an R0 on average over the weekdays on which a case may be infected', async () => {
  const simulator = new Simulator();
  simulator.takeFiles(new Map([['log.csv', new TextEncoder().encode('source,target,start,end\na,b,0,6\n')]]));
  const flags = { network: ['log.csv'], 'time-unit': ['h'], repeat: ['1d'], recovery: ['3d'], r0: ['0.5'] };
  const { value, error } = await simulator.rate(flags, 0.5, true, () => {});
  expect(value?.days, error).toEqual(['1,1,1,1,1,0,0']);
  // The hours with the one other person, from each weekday on. The rate that suits a Monday alone would give 0.42.
  const chances = [18, 18, 18, 12, 6].map((hours) => -Math.expm1(-hours * Number.parseFloat(value.rate)));
  // Three standard errors of 800 runs.
  expect(Math.abs(chances.reduce((sum, chance) => sum + chance) / 5 - 0.5)).toBeLessThan(3 * Math.sqrt(0.25 / 800));
});
