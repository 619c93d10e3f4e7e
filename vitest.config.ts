import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { constantImports } from './tooling/config/constant-imports.ts';

const SLOW = '**/*.slow.test.ts';
const NEVER = ['**/node_modules/**', '**/.*/**'];
const report = process.env.TEST_REPORT;

export default defineConfig({
  plugins: [constantImports],
  // The tests' build of the WebAssembly module checks every index.
  resolve: { alias: { './binary.ts': join(import.meta.dirname, 'packages/core/src/testing/checked-binary.ts') } },
  test: {
    setupFiles: [join(import.meta.dirname, 'tooling/config/seed-property-tests.ts')],
    // No test asserts a speed; this only ends one that hangs.
    testTimeout: 120_000,
    // `.ci/run` counts the slow tests from such a file.
    ...(report && { reporters: ['default', ['json', { outputFile: report }]] }),
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['**/*.test.ts'],
          exclude: [...NEVER, SLOW],
          isolate: false,
          // Short tests spend a quarter of their time in V8's optimiser. With less to copy, it has less to do.
          execArgv: ['--max-inlined-bytecode-size-cumulative=200', '--no-turbo-loop-peeling'],
          // Other packages come as they are built, which is quicker to load and to run.
          server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
        },
      },
      {
        extends: true,
        ssr: { resolve: { conditions: ['@infection-percolation/source', 'node'] } },
        // Some of these build the packages that the others run.
        test: { name: 'slow', include: [SLOW], exclude: NEVER, fileParallelism: false },
      },
    ],
  },
});
