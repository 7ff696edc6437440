import { defineConfig } from 'vitest/config';

// These tests build real Storybooks, so they run apart from `npm test`, and one file at a time.
export default defineConfig({
  test: {
    include: ['{workshop,tools}/**/*.e2e.test.ts'],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
