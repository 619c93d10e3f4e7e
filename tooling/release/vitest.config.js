import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tooling/release/src/*.check.ts'], testTimeout: 900_000, hookTimeout: 1_800_000 },
});
