import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { BIN } from '../testing/infperc.ts';

const LIMITED = 'ulimit -v 6000000;';

function infpercAfter(prefix, words) {
  return spawnSync('sh', ['-c', `${prefix} "$@" ${words}`, 'sh', process.execPath, BIN], { encoding: 'utf8' });
}

/** Later versions of Node make do with the limit by themselves. */
const isStopped =
  spawnSync('sh', ['-c', `${LIMITED} "$0" -e 'new WebAssembly.Memory({ initial: 1 })'`, process.execPath]).status !== 0;

// Only Linux enforces a limit on the address space.
describe.skipIf(process.platform !== 'linux')('where WebAssembly cannot start', () => {
  it.each([['NODE_OPTIONS=--jitless', 'without --jitless'], ...(isStopped ? [[LIMITED, 'ulimit -v']] : [])])(
    'after %s, a run says what to do, and the help still works',
    (prefix, remedy) => {
      const { status, stdout, stderr } = infpercAfter(prefix, 'run');
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toMatch(new RegExp(`error: simulations need WebAssembly.*${remedy}`));
      expect(['--version', 'run --help'].map((words) => infpercAfter(prefix, words).status)).toEqual([0, 0]);
    },
  );

  it.runIf(isStopped)('runs under the limit with the option that the message names', () => {
    const [option] = /NODE_OPTIONS=[\w-]+/.exec(infpercAfter(LIMITED, 'run').stderr);
    expect(infpercAfter(`${LIMITED} ${option}`, 'run').stdout).toContain('9,981 people');
  });
});
