import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { launchOptions } from '../browser/launch-options.ts';
import { commands } from './commands.ts';

/** `plays` leaves out the accessibility tree, axe, the 320 px check and the keyboard walk. */
export type Depth = 'all' | 'plays';

declare module 'vitest' {
  interface ProvidedContext {
    depth: Depth;
  }
}

interface Extras {
  commands?: BrowserConfigOptions['commands'];
  /** Files that the included ones import only at run time. */
  alsoLoads?: string[];
}

export function browserProject(
  include: string[],
  depth: Depth,
  extras: Extras = {},
): TestProjectInlineConfiguration {
  return {
    plugins: [react()],
    publicDir: 'stories/public',
    // A dependency that Vite first meets in the middle of a run reloads the page under the test.
    optimizeDeps: {
      entries: [...include, ...(extras.alsoLoads ?? []), '.storybook/vitest.setup.ts'],
      include: ['react/jsx-dev-runtime', 'react-dom/client', 'react-dom/server', 'fast-check'],
    },
    test: {
      name: 'browser',
      include,
      provide: { depth },
      setupFiles: ['workshop/checks/no-recording.ts', '.storybook/vitest.setup.ts'],
      // Far above any test's need, so that a busy machine fails nothing.
      testTimeout: 60_000,
      // Loading Storybook and axe once for all files saves a second on each.
      isolate: false,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: 'chromium' }],
        viewport: { width: 900, height: 700 },
        commands: { ...commands, ...extras.commands },
      },
    },
  };
}
