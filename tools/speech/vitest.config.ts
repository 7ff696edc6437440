import { defineConfig } from 'vitest/config';
import { installBrowserIfMissing } from '../testing/install-browser.ts';

await installBrowserIfMissing();

export default defineConfig({
  test: {
    include: ['tools/speech/tasks.speech.ts'],
    // Far above any step's need, so that a busy machine fails nothing.
    testTimeout: 180_000,
    hookTimeout: 120_000,
  },
});
