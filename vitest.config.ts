import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './workshop/browser/launch-options.ts';
import { commands } from './workshop/checks/commands.ts';

export default defineConfig({
  test: {
    coverage: { provider: 'istanbul', include: ['src/**/*.{ts,tsx}'], exclude: ['**/*.test*'] },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{src,stories,workshop}/**/*.test.ts'],
          exclude: ['**/*.e2e.test.ts'],
          testTimeout: 60_000,
          typecheck: {
            enabled: true,
            include: ['{src,workshop}/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
      {
        plugins: [react()],
        publicDir: 'stories/public',
        // A dependency that Vite first meets in the middle of a run reloads the page under the test.
        optimizeDeps: {
          entries: ['{src,stories,workshop}/**/*.{stories,test}.tsx', '.storybook/vitest.setup.ts'],
          include: ['react/jsx-dev-runtime', 'react-dom/client', 'react-dom/server', 'fast-check'],
        },
        test: {
          name: 'browser',
          include: ['stories/**/*.stories.tsx', '{src,stories,workshop}/**/*.test.tsx'],
          setupFiles: ['.storybook/vitest.setup.ts'],
          testTimeout: 60_000,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: 'chromium' }],
            viewport: { width: 900, height: 700 },
            commands,
          },
        },
      },
    ],
  },
});
