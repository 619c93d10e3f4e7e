import { gzipSync } from 'node:zlib';
import { scratch } from '@infection-percolation/config/scratch';
import { expect, it } from 'vitest';
import { readObservations } from '../internal.ts';
import { workbook } from '../networks/testing/archives.ts';
import { inputFiles } from '../node/readers.ts';

const readers = {
  cases: (path) => readObservations(path, { columns: ['n'] }),
  values: (path) => inputFiles.readTable(path, () => true, {}),
};
const files = {
  'eight million rows': gzipSync(`age,n\n${'1,1\n'.repeat(8e6)}`),
  'eight million comments': gzipSync(`age,n\n1,1\n${'#\n'.repeat(8e6)}`),
  'a wide header over many rows': `age,n${',x'.repeat(1e4)}\n${'1,1\n'.repeat(1e4)}`,
  'a sheet with a far row': workbook({ sheet: [['age', 'n']] }, 2e6),
};

it.each(Object.keys(readers).flatMap((reader) => Object.keys(files).map((file) => [reader, file])))(
  'refuses a table of %s with %s, and states the limits',
  async (reader, file) => {
    await expect(readers[reader](scratch({ table: files[file] })('table'))).rejects.toThrow(
      'the limits are 1,000,000 rows, 10,000,000 cells and 64 MiB',
    );
  },
);
