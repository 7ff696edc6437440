import { defineConfig } from 'vitest/config';

// These tests build real Storybooks, so they run apart from `npm test`, and one file at a time.
export default defineConfig({
  test: {
    include: ['{workshop,tools}/**/*.e2e.test.ts'],
    globalSetup: 'tools/build/before-tests.ts',
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 300_000,
  },
});
