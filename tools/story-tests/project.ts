import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';

export const STORY_FILES = 'stories/**/*.stories.tsx';

/** The tests of a component's folder. Any other folder is shared, and may affect them all. */
export function testsAffectedBy(folder: string): string[] {
  const all = ['src', 'stories'].flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(stories|test)\.tsx?$/.test(path))
      .map((path) => ({ folder: path.split(/[\\/]/)[0], file: resolve(root, path) })),
  );
  const own = all.filter((each) => each.folder === folder);
  return (own.some(({ file }) => file.endsWith('.stories.tsx')) ? own : all).map(
    ({ file }) => file,
  );
}

/** Makes each stories file a test file, so that filters and watch mode work on it as on any other. */
export const storiesProject: TestProjectInlineConfiguration = {
  plugins: [
    {
      name: 'stories-as-tests',
      enforce: 'pre',
      // The stories themselves run in the browser, in a built Storybook.
      load: (id) =>
        id.endsWith('.stories.tsx')
          ? `import { testStoriesIn } from ${JSON.stringify(resolve('tools/story-tests/register.ts'))};
             await testStoriesIn(${JSON.stringify(id)});`
          : undefined,
    },
  ],
  test: {
    name: 'stories',
    include: [STORY_FILES],
    globalSetup: 'tools/story-tests/build.ts',
    // The session has a limit for each step.
    testTimeout: 0,
    // A file's stories share the cores among them. A second file fills in as the first runs out.
    maxWorkers: 2,
    isolate: false,
    sequence: { groupOrder: 1 },
  },
};
