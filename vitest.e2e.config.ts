import { defineConfig } from 'vitest/config';

// These tests build real Storybooks, so they run apart from `npm test`.
export default defineConfig({
  test: {
    include: ['{workshop,tools}/**/*.e2e.test.ts'],
    globalSetup: 'tools/build/before-tests.ts',
    // A build, or one page that is being clicked through, leaves a core idle.
    maxWorkers: 2,
    testTimeout: 1_800_000,
    hookTimeout: 300_000,
  },
});
