import { readFolder, scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { compareScenarios, fitScenario, saveComparison, saveFit, sweepScenario } from '../../index.ts';

const BASE = { network: { lattice: '12x12' }, disease: { infectivity: 0.7 } };
const policies = { nothing: [], some: ['vaccinate:share=0.1'], more: ['vaccinate:share=0.3'] };
const compare = (own, options) =>
  compareScenarios([{ name: '', scenario: { ...BASE, policies, every: 5, ...own } }], options);
const fit = (own, options) =>
  fitScenario(
    { ...BASE, disease: { infectivity: '0.3..1' }, fit: { total: 'infections=90', runs: 1000 }, ...own },
    options,
  );

it.each([
  ['comparison', compare, saveComparison],
  ['fit', fit, saveFit],
])('carries on a %s that was stopped, does no job twice, and gives the same files', async (kind, work, save) => {
  const at = scratch();
  let jobs = 0;
  const start = (folder, { stopAt, force, ...own } = {}) => {
    const controller = new AbortController();
    const onProgress = (_, done) => done > 0 && ++jobs === stopAt && controller.abort();
    jobs = 0;
    return work(own, { folder, force, threads: 1, signal: controller.signal, onProgress });
  };
  await save(at('plain'), await start(undefined));
  const all = jobs;
  const stopAt = Math.floor(0.7 * all);
  await expect(start(at('out'), { stopAt })).rejects.toThrow('aborted');
  await expect(start(at('out'), { seed: 2 })).rejects.toThrow(`holds an unfinished ${kind} with other settings (seed`);
  await expect(sweepScenario(BASE, { folder: at('out') })).rejects.toThrow(`holds an unfinished ${kind}. Finish`);
  const result = await start(at('out'));
  expect(jobs).toBeLessThanOrEqual(all - stopAt + 1);
  await save(at('out'), result);
  expect(readFolder(at('out'))).toEqual(readFolder(at('plain')));
});
