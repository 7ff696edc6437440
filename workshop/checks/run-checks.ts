import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CheckOptions } from '../options.ts';
import { asPart, savePart } from '../part.ts';
import { progress } from '../progress.ts';
import { assertWritable } from '../report/output.ts';
import { configFor, withRun, type Conclusion } from '../run.ts';
import { inShard } from '../shards.ts';
import { assertSelectsSome, isSelected } from '../storybook/selection.ts';
import type { StorySession } from '../storybook/session.ts';
import { isUrl } from '../storybook/source.ts';
import { pageAsStory, type Story } from '../storybook/stories.ts';
import { openSubject, planSubject, refuseBadSelection } from '../subject.ts';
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
  const { checks, out, shard } = options;
  const [config, pages, earlier] = [
    await configFor(project, options, signal),
    options.pages.map(pageAt),
    readKnown(project),
  ];
  const hasStorybook = pages.length === 0 || options.storybook !== undefined;
  const plan = hasStorybook ? planSubject(project, config, options.storybook) : null;
  assertWritable(out, 'check');

  return withRun({ project, config, signal, places: [options.storybook] }, options, async (run) => {
    await refuseBadSelection(run, plan, options);
    const subject = await openSubject(run, plan, options);
    const stories = [...subject.stories, ...pages];
    if (stories.length === 0)
      throw new Error('This Storybook has no stories, so there is nothing to check.');
    assertSelectsSome(stories, options);
    const wanted = stories.filter((story) => isSelected(story, options));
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
      skipped: [...subject.notes, ...run.skipped],
      stories: results.map((each) => withKnown(each, known)),
      refused: [...run.refused].toSorted(),
    };
    if (!shard) return concludeChecks(result, { draft, out });
    savePart(draft, {
      command: 'check',
      shard,
      origin: subject.origin(),
      order: wanted.map(({ id }) => id),
      settings: JSON.stringify([result.browser, checks, config]),
      result,
    });
    return asPart(concludeChecks(result, { draft, out }), shard);
  });
}
