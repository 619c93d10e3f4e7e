import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { cgroupLimit } from './cgroup.ts';

const V2 = '30 24 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate,memory_recursiveprot\n';
const v1 = (top) =>
  `35 30 0:31 / /cgroup/cpu rw - cgroup cgroup rw,cpu\n36 30 0:32 ${top} /cgroup/memory rw - cgroup cgroup rw,memory\n`;
const NO_LIMIT = '9223372036854771712\n';
const JOB = 'system.slice/slurmstepd.scope/job_7';

it.each([
  [
    "Slurm's job, in version 2",
    [`0::/${JOB}/step_batch/user/task_0\n`, V2],
    {
      [`sys/fs/cgroup/${JOB}/step_batch/user/task_0/memory.max`]: 'max\n',
      [`sys/fs/cgroup/${JOB}/step_batch/user/memory.max`]: '3000\n',
      [`sys/fs/cgroup/${JOB}/memory.max`]: '2000\n',
      [`sys/fs/cgroup/${JOB}0/memory.max`]: '1000\n',
    },
    2000,
  ],
  [
    "Slurm's job, in version 1",
    ['5:cpu:/other\n4:memory:/slurm/uid_1/job_7/step_batch/task_0\n0::/\n', v1('/') + V2],
    {
      'cgroup/memory/slurm/uid_1/job_7/step_batch/task_0/memory.limit_in_bytes': NO_LIMIT,
      'cgroup/memory/slurm/uid_1/job_7/memory.limit_in_bytes': '2000\n',
      'cgroup/memory/other/memory.limit_in_bytes': '1000\n',
      'cgroup/memory/memory.limit_in_bytes': NO_LIMIT,
    },
    2000,
  ],
  [
    'a job in a container that sees only its own part of the tree',
    ['4:memory:/docker/abc/job/task\n', v1('/docker/abc')],
    { 'cgroup/memory/job/memory.limit_in_bytes': '2000\n', 'cgroup/memory/memory.limit_in_bytes': '3000\n' },
    2000,
  ],
  ['a container with its own namespace', ['0::/\n', V2], { 'sys/fs/cgroup/memory.max': '2000\n' }, 2000],
  ['a slice that is throttled', ['0::/user/shell\n', V2], { 'sys/fs/cgroup/user/memory.high': '2000\n' }, 2000],
  ['no other tree', ['4:memory:/mine\n', v1('/theirs')], { 'cgroup/memory/memory.limit_in_bytes': '1\n' }, Infinity],
  ['no cgroup that has none', ['0::/a\n', V2], { 'sys/fs/cgroup/a/memory.max': 'max\n' }, Infinity],
])('takes the limit of %s', (_, [cgroup, mountinfo], files, limit) => {
  const at = scratch({ 'proc/self/cgroup': cgroup, 'proc/self/mountinfo': mountinfo, ...files });
  expect(cgroupLimit(at())).toBe(limit);
});

it('finds no limit on a system without cgroups', () => {
  expect(cgroupLimit(scratch({})())).toBe(Infinity);
});
