import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { afterAll, inject, test, vi } from 'vitest';
import type { Browser } from '../../workshop/browser/browser.ts';
import { launch } from '../../workshop/browser/launch.ts';
import { checkStory } from '../../workshop/checks/check-story.ts';
import { errorsAsText, idleModes } from '../../workshop/checks/conclude.ts';
import { CHECK_IDS } from '../../workshop/checks/rules.ts';
import { saveSnapshots } from '../../workshop/checks/snapshot-file.ts';
import type { StoryResult } from '../../workshop/checks/story-result.ts';
import { idleModeNote } from '../../workshop/config.ts';
import { loadConfig } from '../../workshop/load-config.ts';
import { StorySession } from '../../workshop/storybook/session.ts';
import { openSource } from '../../workshop/storybook/source.ts';
import { exportNameOf } from '../../workshop/storybook/stories.ts';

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

/** Registers a test for each story of a file, which runs what `component-workshop check` runs. */
export async function testStoriesIn(file: string): Promise<void> {
  const project = process.cwd();
  const [config, { stories, close }] = await Promise.all([
    loadConfig(project),
    builtStorybook().then(openSource),
  ]);
  const own = stories.filter((story) => resolve(story.file ?? '') === resolve(file));
  const options = {
    modes: config.modes,
    checks: CHECK_IDS,
    stories,
    project,
    updateSnapshots: inject('updateSnapshots'),
  };
  const [idle, results]: [StorySession[], StoryResult[]] = [[], []];
  let browser: Promise<Browser> | undefined;

  for (const story of own) {
    test.concurrent(exportNameOf(story), { skip: story.isSkipped }, async () => {
      browser ??= launch('chromium');
      const session = idle.pop() ?? new StorySession(await browser, config);
      const result = await checkStory(session, story, options);
      idle.push(session);
      results.push(result);
      if (result.status === 'failed')
        throw Object.assign(new Error(`${story.id}\n${errorsAsText(result)}`), { stack: '' });
    });
  }

  afterAll(async () => {
    await (await browser)?.close();
    close();
    saveSnapshots(project, stories, results);
    const [unproved] = idleModes(
      config.modes.map(({ name }) => name),
      results,
    );
    if (unproved && results.length === own.length && own.length > 1)
      throw new Error(idleModeNote(unproved));
  });
}
