import { mkdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { editsSince } from '../changed/edits.ts';
import { scopeOf } from '../changed/scope.ts';
import type { Conclusion } from '../outcome.ts';
import { savePart } from '../part.ts';
import type { CheckReport } from '../report/check/model.ts';
import { assertWritable } from '../report/output.ts';
import type { CheckRequest } from '../request.ts';
import { configFor, withRun } from '../run.ts';
import { inShard } from '../shards.ts';
import { assertSelectsSome, isSelected } from '../storybook/selection.ts';
import type { StorySession } from '../storybook/session.ts';
import { indexUrlOf, isUrl } from '../storybook/source.ts';
import { pageAsStory, type Story } from '../storybook/stories.ts';
import { openSubject, planSubject, refuseBadSelection } from '../subject.ts';
import { checkStory, type StoryOptions } from './check-story.ts';
import { concludeChecks, type CheckResult } from './conclude.ts';
import { readKnown } from './known-file.ts';
import { acceptKnown, withKnown } from './known.ts';
import { rulesOffNote } from './levels.ts';
import { keepIn, keepInline, takePicture } from './picture.ts';
import { assertRecordable, saveRecords } from './records.ts';
import { reportedStory } from './reported.ts';
import { readSnapshot } from './snapshot-file.ts';
import type { TimedResult } from './story-result.ts';

function pageAt(project: string, place: string): Story {
  if (isUrl(place) || place.startsWith('file://')) {
    if (!URL.canParse(place)) throw new Error(`--page is "${place}", which is not a valid URL.`);
    return pageAsStory(place, place);
  }
  const path = resolve(project, place);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Error(`--page is "${place}", but no file is there.`);
  return pageAsStory(place, pathToFileURL(path).href);
}

/** A report is passed around, and the query may be a key to the site. */
function addressOf(place?: string): string | undefined {
  if (place === undefined || !isUrl(place)) return undefined;
  return new URL('.', indexUrlOf(place)).href;
}

function subjectFlags({ storybook, configDir, offline }: CheckRequest, browser: string): string[] {
  return [
    storybook === undefined ? [] : ['--storybook', addressOf(storybook) ?? storybook],
    configDir === undefined ? [] : ['--config-dir', configDir],
    browser === 'chromium' ? [] : ['--browser', browser],
    offline ? ['--offline'] : [],
  ].flat();
}

/** The `check` command. */
export async function runChecks(options: CheckRequest): Promise<Conclusion<CheckReport>> {
  const { project, checks, out, shard, signal, startedAt } = options;
  const config = await configFor(options);
  const pages = options.pages.map((place) => pageAt(project, place));
  assertRecordable(options);
  const hasStorybook = pages.length === 0 || options.storybook !== undefined;
  const plan = hasStorybook ? planSubject(project, config, options.storybook) : null;
  assertWritable(out, 'check');
  const edits = options.changed === undefined ? null : await editsSince(project, options.changed);

  return withRun({ config, places: [options.storybook] }, options, async (run) => {
    await refuseBadSelection(run, plan, options);
    const subject = await openSubject(run, plan, options);
    const stories = [...subject.stories, ...pages];
    if (stories.length === 0)
      throw new Error('This Storybook has no stories, so there is nothing to check.');
    assertSelectsSome(stories, options);
    const selected = stories.filter((story) => isSelected(story, options));
    const ownFiles = [out, options.storybook];
    const scope = edits && (await scopeOf(edits, subject, selected, { project, ownFiles }));
    const wanted = scope?.taken ?? selected;
    const own = inShard(wanted, shard);

    // A snapshot file that cannot be read is refused now, and not blamed on its stories.
    if (checks.includes('snapshot')) for (const story of own) readSnapshot(project, story);

    const draft = join(run.scratch, 'report');
    mkdirSync(draft);
    const keep = options.inlinePictures ? keepInline : out !== undefined && keepIn(draft);
    const settings: StoryOptions = {
      modes: config.modes,
      checks,
      stories,
      project,
      updateSnapshots: options.updateSnapshots,
      takePicture: keep
        ? (session, marks, framing) => takePicture(session, marks, keep, framing)
        : undefined,
    };
    const found = new Map<Story, TimedResult>();
    const context = { browser: run.browser.name, stories };
    const knownAtStart = readKnown(project);
    const advance = run.progress('Checking', own.length);
    const check = async (session: StorySession, story: Story): Promise<void> => {
      const start = performance.now();
      const result = await checkStory(session, story, settings);
      // A story whose page was closed under it has not failed.
      signal.throwIfAborted();
      if (!run.browser.isOpen()) return;
      found.set(story, { ...result, seconds: (performance.now() - start) / 1000 });
      options.onStory?.(reportedStory(withKnown(result, knownAtStart, context)));
      advance();
    };
    await run.inTabs(own, check);
    signal.throwIfAborted();

    const results = own.flatMap((story) => found.get(story) ?? []);
    // It is read again, since another shard may have written it meanwhile.
    const earlier = readKnown(project);
    const accepted = options.acceptKnown ? acceptKnown(earlier, results, context) : null;
    const result: CheckResult = {
      browser: run.browser.name,
      checks,
      modes: run.config.modes.map(({ name }) => name),
      storybookUrl: addressOf(options.storybook),
      flags: subjectFlags(options, run.browser.name),
      leftOut: scope?.leftOut,
      hasNothingToCheck: scope !== null && wanted.every(({ isSkipped }) => isSkipped),
      skipped: [
        ...(scope ? [scope.note] : []),
        ...subject.notes,
        ...run.skipped,
        ...rulesOffNote(run.config.rules),
      ],
      stories: results.map((each) => ({
        ...each,
        ...withKnown(each, accepted ?? earlier, context),
      })),
      refused: [...run.refused].toSorted(),
    };
    if (shard) {
      savePart(draft, {
        command: 'check',
        shard,
        origin: subject.origin(),
        order: wanted.map(({ id }) => id),
        settings: JSON.stringify([result.browser, checks, config, edits?.since.commit]),
        result,
      });
    }
    const { report, summary } = concludeChecks(
      result,
      { draft, out, startedAt },
      { isPart: shard !== undefined },
    );
    const records = {
      known: accepted,
      updatesSnapshots: options.updateSnapshots === 'all',
      stories,
      results,
    };
    return { report, summary: [summary, ...saveRecords(project, records)].join('\n') };
  });
}
