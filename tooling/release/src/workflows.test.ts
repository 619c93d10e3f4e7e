import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';

const workflow = (path) => parse(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'));

it('releases github.sha only after the checks have passed on that very commit', () => {
  const { on, jobs } = workflow('.github/workflows/release.yml');
  expect(on).toEqual({ push: { branches: ['main'] } });
  expect(jobs.release.if).toBeUndefined();
  const checks = workflow(jobs[jobs.release.needs].uses);
  expect(checks.on).toHaveProperty('workflow_call');
  expect(checks.jobs.check.steps).toContainEqual({ run: 'bash .ci/run' });
  const steps = [jobs.release, ...Object.values(checks.jobs)].flatMap((job) => job.steps);
  expect(steps.filter((step) => step.with?.ref)).toEqual([]);
});

it('publishes the page only after the checks have passed', () => {
  const { pages, release } = workflow('.github/workflows/release.yml').jobs;
  expect(pages.needs).toBe(release.needs);
  expect(Object.keys(workflow(pages.uses).on)).toEqual(['workflow_call', 'workflow_dispatch']);
});
