import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, inject, test, vi } from 'vitest';
import { check, errorsAsText, type CheckReport, type ReportedStory } from '../../workshop/node.ts';

interface IndexEntry {
  type: string;
  id: string;
  importPath: string;
  tags: string[];
}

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

async function storiesOf(file: string, storybook: string): Promise<IndexEntry[]> {
  const index = JSON.parse(await readFile(join(storybook, 'index.json'), 'utf8'));
  return Object.values<IndexEntry>(index.entries).filter(
    ({ type, importPath }) => type === 'story' && resolve(importPath) === resolve(file),
  );
}

/** `books--no-author` is the test `NoAuthor`, as the story is exported. */
function testNameOf({ id }: IndexEntry): string {
  const words = id.slice(id.indexOf('--') + 2).split('-');
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** Registers a test for each story of a file. One `check()` serves all that Vitest has chosen. */
export async function testStoriesIn(file: string): Promise<void> {
  const storybook = await builtStorybook();
  const stories = await storiesOf(file, storybook);
  const update = inject('updateSnapshots');
  const listeners = new Map<string, (story: ReportedStory) => void>();
  const results = new Map(
    stories.map(({ id }) => [id, new Promise<ReportedStory>((done) => listeners.set(id, done))]),
  );
  let running: Promise<CheckReport> | undefined;

  for (const story of stories) {
    test(testNameOf(story), { skip: !story.tags.includes('test') }, async ({ task, signal }) => {
      const chosen = task.file.tasks.filter(({ mode }) => mode === 'run').map(({ name }) => name);
      running ??= check({
        storybook,
        only: stories.filter((each) => chosen.includes(testNameOf(each))).map(({ id }) => id),
        updateSnapshots: update === 'new' ? 'new' : update === 'all',
        tabs: TABS,
        signal,
        onStory: (result) => listeners.get(result.id)?.(result),
      });
      const ended = running.then((report) => report.stories.find(({ id }) => id === story.id));
      const result = await Promise.race([results.get(story.id), ended]);
      if (result?.status === 'failed')
        throw Object.assign(new Error(`${story.id}\n${errorsAsText(result)}`), { stack: '' });
      expect(result?.status).toBe('passed');
    });
  }

  // The run writes its snapshots and closes its browser after the last story's test has ended.
  afterAll(async () => {
    const report = await running;
    if (report?.stories.length === stories.length && stories.length > 1)
      expect(report.idleModes, 'The modes that change nothing in any story').toEqual([]);
  }, 0);
}
