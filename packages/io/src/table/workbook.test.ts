import { expect, it, vi } from 'vitest';
import { memoryFiles } from '../contacts/memory-files.ts';
import { workbook } from '../networks/testing/archives.ts';

it('knows a workbook whatever text its packed bytes resemble', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  for (let count = 0; count < 60; count++) {
    vi.setSystemTime(Date.UTC(2024, 0, 1, 10, count, 2 * count));
    const files = memoryFiles(
      new Map([
        [
          't.xlsx',
          workbook({
            sheet: [
              ['age', 'n'],
              [0, count],
            ],
          }),
        ],
      ]),
    );
    expect((await files.readTable('t.xlsx', () => true, {})).rows[0].cells).toEqual(['0', String(count)]);
  }
  vi.useRealTimers();
});
