import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { expect, inject, vi } from 'vitest';
import { storiesBuiltIn, testEachStory } from '../../workshop/fixtures/story-tests.ts';
import { errorsAsText } from '../../workshop/node.ts';
import { exportNameOf } from '../../workshop/storybook/stories.ts';

/** Two files run at once, and a tab spends some of its time waiting. */
const TABS = Math.min(Math.ceil((availableParallelism() + 1) / 2), 4);

const BUILD_LIMIT_MS = 15 * 60_000;

async function builtStorybook(): Promise<string> {
  const { folder, outcomeFile } = inject('build');
  const { error } = await vi.waitFor<{ error?: string }>(
    async () => JSON.parse(await readFile(outcomeFile, 'utf8')),
    { timeout: BUILD_LIMIT_MS },
  );
  if (error) throw new Error(`Storybook did not build.\n\n${error}`);
  return folder;
}

/** Registers a test for each story of a file, under the name that it is exported by. */
export async function testStoriesIn(storiesFile: string): Promise<void> {
  const storybook = await builtStorybook();
  const stories = storiesBuiltIn(storybook).filter(
    ({ file }) => resolve(file ?? '') === resolve(storiesFile),
  );
  const update = inject('updateSnapshots');
  testEachStory({
    stories,
    nameOf: exportNameOf,
    options: {
      storybook,
      updateSnapshots: update === 'new' ? 'new' : update === 'all',
      tabs: TABS,
    },
    judge(result) {
      if (result.status === 'failed')
        throw Object.assign(new Error(`${result.id}\n${errorsAsText(result)}`), { stack: '' });
      expect(result.status).toBe('passed');
    },
    judgeReport(report) {
      expect(report.unseen ?? [], 'The states that no story shows').toEqual([]);
      if (report.stories.length === stories.length && stories.length > 1)
        expect(report.idleModes, 'The modes that change nothing in any story').toEqual([]);
    },
  });
}
