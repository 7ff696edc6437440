import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { DEFAULT_VIEWPORT } from '../../workshop/contract/viewport.ts';
import { commands } from './commands.ts';

interface Extras {
  commands?: BrowserConfigOptions['commands'];
  /** Files that the included ones import only at run time. */
  alsoLoads?: string[];
}

export function browserProject(
  include: string[],
  extras: Extras = {},
): TestProjectInlineConfiguration {
  return {
    plugins: [react()],
    publicDir: 'stories/public',
    // A dependency that Vite first meets in the middle of a run reloads the page under the test.
    optimizeDeps: {
      entries: [...include, ...(extras.alsoLoads ?? []), 'tools/testing/setup.ts'],
      include: ['react/jsx-dev-runtime', 'react-dom/client', 'react-dom/server', 'fast-check'],
    },
    test: {
      name: 'browser',
      include,
      setupFiles: ['tools/testing/no-recording.ts', 'tools/testing/setup.ts'],
      // Far above any test's need, so that a busy machine fails nothing.
      testTimeout: 60_000,
      // Loading Storybook once for all files saves a second on each.
      isolate: false,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: 'chromium' }],
        viewport: DEFAULT_VIEWPORT,
        commands: { ...commands, ...extras.commands },
      },
    },
  };
}
