import { totalmem } from 'node:os';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import * as cgroup from './cgroup.ts';
import { runScenario } from './index.ts';
import { freeMemory } from './memory.ts';

const HELD = 1e8;
const SYSTEM = Math.min(totalmem(), cgroup.cgroupLimit());

beforeEach(() => {
  vi.stubEnv('INFPERC_MEMORY', '');
  vi.spyOn(process.memoryUsage, 'rss').mockReturnValue(HELD);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it('runs a lattice when the system has hardly a free page, as macOS often has', async () => {
  vi.spyOn(process, 'availableMemory').mockReturnValue(1000);
  expect((await runScenario({})).summary.nodes).toBe(10_000);
});

it.each([
  [0, SYSTEM],
  [undefined, SYSTEM],
  [2 ** 64, SYSTEM],
  [5e8, 5e8],
])("keeps within the machine's memory and a cgroup's limit of %s", (constrained, limit) => {
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(constrained);
  expect(freeMemory()).toBe(limit - HELD);
});

it.each([
  ['500MB', 5e8],
  ['1.5 gb', 1.5e9],
  ['64T', 64e12],
])('takes the limit %s from INFPERC_MEMORY', (text, limit) => {
  vi.stubEnv('INFPERC_MEMORY', text);
  expect(freeMemory()).toBe(limit - HELD);
});

it('refuses a lattice beyond that limit', async () => {
  vi.stubEnv('INFPERC_MEMORY', '120MB');
  await expect(runScenario({ network: { lattice: '1000x1000' } })).rejects.toThrow('0.02 GB is free');
});

it.each(['16', 'lots', '0GB', '1.2.3GB'])('refuses the limit %s', (text) => {
  vi.stubEnv('INFPERC_MEMORY', text);
  expect(freeMemory).toThrow(`INFPERC_MEMORY is "${text}"`);
});

it("keeps within a parent cgroup's limit, which Node does not report", async () => {
  vi.spyOn(cgroup, 'cgroupLimit').mockReturnValue(3e8);
  const fresh = await import('./memory.ts?unread');
  expect(fresh.freeMemory()).toBe(3e8 - HELD);
});
