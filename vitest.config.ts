import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['@infection-percolation/source', 'node'] } },
  test: {
    include: ['{packages,apps,modules,tooling}/**/*.test.ts'],
    setupFiles: ['tooling/config/seed-property-tests.ts'],
    // No test asserts a speed; this only ends one that hangs.
    testTimeout: 120_000,
  },
});
