import { defineConfig } from 'vitest/config';
import { installBrowserIfMissing } from '../tools/testing/install-browser.ts';

await installBrowserIfMissing();

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: 'support/pack.ts',
    // Installs run at the network's speed, and leave the cores idle.
    maxWorkers: 3,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
