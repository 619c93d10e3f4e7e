import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { scratch } from '@infection-percolation/config/scratch';
import { afterEach, expect, it, vi } from 'vitest';
import { explainFileError } from './file-errors.ts';

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

const failure = (code, path) => Object.assign(new Error(code), { code, syscall: 'mkdir', path });

it.each([
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
])('finds the %s that a recursive mkdir reports as ENOENT', (code, cause) => {
  const at = scratch({});
  vi.spyOn(fs, 'mkdirSync').mockImplementationOnce((path) => {
    throw failure(path === at('a') ? code : 'ENOENT', path);
  });
  syncBuiltinESMExports();
  const { message } = explainFileError(failure('ENOENT', at('a', 'b', 'c')), 'write', 'a/b/c');
  expect(message).toContain(`cannot write a/b/c: ${cause}`);
});

it('leaves nothing behind where the folder could be made after all', () => {
  const at = scratch({});
  expect(explainFileError(failure('ENOENT', at('a', 'b')), 'write', 'a/b').message).toContain('no such file');
  expect(fs.readdirSync(at())).toEqual([]);
});
