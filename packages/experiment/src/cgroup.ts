import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** For cgroups of version 2 and of version 1: this process's line in `cgroup`, the mount in `mountinfo`, and the limits. */
const VERSIONS = [
  { group: /^0::(.*)/m, mount: / - cgroup2 /, files: ['memory.max', 'memory.high'] },
  { group: /^\d+:[^:]*\bmemory\b[^:]*:(.*)/m, mount: / - cgroup .*\bmemory\b/, files: ['memory.limit_in_bytes'] },
];

/**
 * The least memory limit, in bytes, of this process's cgroup and those above it. Node reads only the process's own, and
 * Slurm and systemd limit a parent. `root` is the top of the file system.
 */
export function cgroupLimit(root = '/'): number {
  const read = (...parts: string[]): string => {
    try {
      return readFileSync(join(root, ...parts), 'utf8');
    } catch {
      return '';
    }
  };
  const [groups, mounts] = [read('proc/self/cgroup'), read('proc/self/mountinfo').split('\n')];
  const limits = VERSIONS.flatMap(({ group, mount, files }) => {
    const own = group.exec(groups)?.[1];
    if (own === undefined) return [];
    return mounts.flatMap((line) => {
      if (!mount.test(line)) return [];
      // A container may have only a part of the tree mounted.
      const [top, folder] = line.split(' ').slice(3);
      const steps = `./${posix.relative(top, own)}`.split('/');
      if (steps.includes('..')) return [];
      return steps.flatMap((_, at) => files.map((file) => Number(read(folder, ...steps.slice(0, at + 1), file))));
    });
  });
  return Math.min(...limits.filter((bytes) => bytes > 0));
}
