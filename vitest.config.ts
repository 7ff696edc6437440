import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { STORY_FILES, storiesProject, testsAffectedBy } from './tools/story-tests/project.ts';
import { browserProject } from './tools/testing/browser-project.ts';
import { installBrowserIfMissing } from './tools/testing/install-browser.ts';

await installBrowserIfMissing();

const COMPONENT_TESTS = '{stories,workshop}/**/*.test.tsx';

/**
 * In the quick mode the plays run in Vitest's own page, and no Storybook is built. Coverage needs
 * that too, since Vitest can count only in code that it loads itself.
 */
function browserProjects(mode: string): TestProjectInlineConfiguration[] {
  const hasCoverage = process.argv.some((arg) => arg.startsWith('--coverage'));
  return mode === 'quick' || hasCoverage
    ? [browserProject([STORY_FILES, COMPONENT_TESTS])]
    : [browserProject([COMPONENT_TESTS]), storiesProject];
}

export default defineConfig(({ mode }) => ({
  test: {
    coverage: { provider: 'istanbul', include: ['src/**/*.{ts,tsx}'], exclude: ['**/*.test*'] },
    // The engine keeps its accessibility snapshots in __snapshots__, where Vitest would delete them as unused.
    resolveSnapshotPath: (file, extension) => file + extension,
    // Vitest does not see what a built story imports, and would rerun all for the library's index.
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
      ...browserProjects(mode),
    ],
  },
}));
