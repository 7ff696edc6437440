import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadConfig } from '../load-config.ts';
import type { CheckOptions } from '../options.ts';
import { progress } from '../progress.ts';
import { asJson, assertWritable } from '../report/output.ts';
import { save } from '../files.ts';
import { ownStories, refuseUnknownNames, withRun, type Conclusion } from '../run.ts';
import { PART_FILE, inShard, type Part } from '../shards.ts';
import { findStorybook } from '../storybook/build.ts';
import type { StorySession } from '../storybook/session.ts';
import { isUrl } from '../storybook/source.ts';
import { assertKnown, chosen, pageAsStory, type Story } from '../storybook/stories.ts';
import { checkStory, type StoryOptions, type StoryResult } from './check-story.ts';
import { concludeChecks, type CheckResult } from './conclude.ts';
import { acceptKnown, readKnown, withKnown } from './known.ts';
import { takePicture } from './picture.ts';

function pageAt(place: string): Story {
  if (isUrl(place) || place.startsWith('file://')) {
    if (!URL.canParse(place)) throw new Error(`--page is "${place}", which is not a valid URL.`);
    return pageAsStory(place, place);
  }
  if (!statSync(place, { throwIfNoEntry: false })?.isFile())
    throw new Error(`--page is "${place}", but no file is there.`);
  return pageAsStory(place, pathToFileURL(place).href);
}

/** The `check` command. */
export async function runChecks(
  project: string,
  options: CheckOptions,
  signal: AbortSignal,
): Promise<Conclusion> {
  const { checks, only, out, shard } = options;
  const [config, pages, earlier] = [
    await loadConfig(project),
    options.pages.map(pageAt),
    readKnown(project),
  ];
  const hasStorybook = pages.length === 0 || options.storybook !== undefined;
  if (hasStorybook && options.storybook === undefined) await findStorybook(project);
  assertWritable(out);

  return withRun({ project, config, signal }, options, async (run) => {
    if (hasStorybook) await refuseUnknownNames(run, options);
    const stories = [...(hasStorybook ? await ownStories(run, options) : []), ...pages];
    if (stories.length === 0)
      throw new Error('This Storybook has no stories, so there is nothing to check.');
    assertKnown(stories, only);
    const wanted = chosen(stories, only);
    const own = inShard(wanted, shard);

    const draft = join(run.scratch, 'report');
    mkdirSync(draft);
    const settings: StoryOptions = {
      ...{ checks, stories, project },
      pinning: options.updateSnapshots ? 'all' : 'none',
      takePicture: (session, marks) => takePicture(session, marks, draft),
    };
    const found = new Map<Story, StoryResult>();
    const onStory = progress('Checking', own.length);
    const check = async (session: StorySession, story: Story): Promise<void> => {
      found.set(story, await checkStory(session, story, settings));
      onStory();
    };
    await run.inTabs(own, check);
    signal.throwIfAborted();

    const results = own.flatMap((story) => found.get(story) ?? []);
    // A story that is gone takes its known errors with it.
    const isStill = ([id]: [string, unknown]): boolean =>
      pages.length > 0 || stories.some((story) => story.id === id);
    const known = options.acceptKnown
      ? acceptKnown(project, new Map([...earlier].filter(isStill)), results)
      : earlier;
    const result: CheckResult = {
      browser: run.browser.name,
      checks,
      modes: run.config.modes.map(({ name }) => name),
      skipped: run.skipped,
      stories: results.map((each) => withKnown(each, known)),
      refused: [...run.refused].toSorted(),
    };
    if (shard) {
      const same = JSON.stringify([result.browser, checks, config]);
      const part: Part<'check', CheckResult> = {
        version: 1,
        command: 'check',
        shard,
        order: wanted.map(({ id }) => id),
        settings: same,
        result,
      };
      save(draft, PART_FILE, asJson(part));
    }
    return concludeChecks(result, { draft, out });
  });
}
