import { defineConfig } from 'vitest/config';
import { STORY_FILES, storiesProject, testsAffectedBy } from './tools/story-tests/project.ts';
import { browserProject } from './tools/testing/browser-project.ts';

const COMPONENT_TESTS = '{stories,workshop}/**/*.test.tsx';

// Vitest can count only in code that it loads itself, so for coverage the plays run in its page.
const inBrowser = process.argv.some((arg) => arg.startsWith('--coverage'))
  ? [browserProject([STORY_FILES, COMPONENT_TESTS])]
  : [browserProject([COMPONENT_TESTS]), storiesProject];

export default defineConfig({
  test: {
    coverage: { provider: 'istanbul', include: ['src/**/*.{ts,tsx}'], exclude: ['**/*.test*'] },
    // The engine keeps the pinned trees in __snapshots__, where Vitest would delete them as unused.
    resolveSnapshotPath: (file, extension) => file + extension,
    // Vitest does not see what a built story imports.
    watchTriggerPatterns: [
      {
        pattern: /\/(src|stories)\/([^/]+)\/(?!.*(\.test|\.snap))/,
        testsToRun: (_, [, , folder = '']) => testsAffectedBy(folder),
      },
    ],
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{src,stories,workshop,tools}/**/*.test.ts'],
          exclude: ['**/*.e2e.test.ts'],
          testTimeout: 60_000,
          isolate: false,
          typecheck: {
            enabled: true,
            include: ['{src,workshop}/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
      ...inBrowser,
    ],
  },
});
