import type { Config } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import { folderInRepository } from '../lib/git/project-folder.ts';
import { uniqueBy } from '../lib/group-by.ts';
import { isUrl } from '../lib/text.ts';
import type { Plan, Run, ChosenStories, Job, Command } from '../run/command.ts';
import type { Session } from '../session/session.ts';
import { pagesAt } from '../storybook/pages.ts';
import { indexUrlOf } from '../storybook/source.ts';
import { checkStory } from './check-story.ts';
import { assertKnownRules, levelNotes, levelOf } from './levels.ts';
import type { StoryResult } from './model/story-result.ts';
import type { CheckRequest } from './options.ts';
import { takePicture, keepIn, keepInline } from './picture.ts';
import { readKnown } from './records/known-file.ts';
import { acceptKnown, withKnown } from './records/known.ts';
import { saveRecords, assertCanAcceptKnown } from './records/records.ts';
import { readSnapshot } from './records/snapshot-file.ts';
import { concludeChecks, type CheckSetting } from './report/conclude.ts';
import type { CheckReport } from './report/model.ts';
import { checkedStory, type CheckedStory } from './report/reported.ts';
import type { BranchSetting } from './report/unseen.ts';
import { UNSEEN_STATE } from './rules/unseen-state.ts';
import type { StoryOptions } from './story-run.ts';

/** A report is passed around, and the query may be a key to the site. */
function addressOf(place?: string): string | undefined {
  if (place === undefined || !isUrl(place)) return undefined;
  return new URL('.', indexUrlOf(place)).href;
}

function flagsToRepeat({ storybook, configDir, offline }: CheckRequest, browser: string): string[] {
  return [
    storybook === undefined ? [] : ['--storybook', addressOf(storybook) ?? storybook],
    configDir === undefined ? [] : ['--config-dir', configDir],
    browser === 'chromium' ? [] : ['--browser', browser],
    offline ? ['--offline'] : [],
  ].flat();
}

async function branchSettingOf(
  { all, branches }: ChosenStories,
  config: Config,
): Promise<BranchSetting | undefined> {
  const severity = levelOf({ rule: UNSEEN_STATE.id, basis: UNSEEN_STATE.basis }, config);
  if (severity === 'off') return undefined;
  const listed = await branches();
  return listed && { ...listed, severity, stories: all.map(({ id, file }) => ({ id, file })) };
}

async function plan(
  options: CheckRequest,
  project: string,
  config: Config,
): Promise<Plan<CheckedStory, CheckSetting>> {
  const { checks, updateSnapshots, acceptKnown: acceptsKnown } = options;
  assertKnownRules(config);
  const pages = pagesAt(project, options.pages);
  const known = readKnown(project);
  if (acceptsKnown) assertCanAcceptKnown(project);

  async function jobFor(run: Run, chosen: ChosenStories): Promise<Job<CheckedStory, CheckSetting>> {
    const { all: stories, taken, leftOut } = chosen;
    const keep = options.inlinePictures
      ? keepInline
      : options.out !== undefined && keepIn(run.draft);
    const storyOptions: StoryOptions = {
      modes: config.modes,
      checks,
      stories,
      project,
      updateSnapshots,
      takePicture: keep
        ? (session, marks, framing) => takePicture(session, marks, keep, framing)
        : undefined,
    };
    const knownContext = { browser: run.browser.name, stories };
    const results: StoryResult[] = [];

    async function visit(story: Story, session: Session): Promise<CheckedStory> {
      const start = performance.now();
      const result = await checkStory(session, story, storyOptions);
      run.signal.throwIfAborted();
      results.push(result);
      const accepted = acceptsKnown ? acceptKnown(known, [result], knownContext) : known;
      const checked = checkedStory(
        withKnown(result, accepted, knownContext),
        (performance.now() - start) / 1000,
      );
      options.onStory(checked.story);
      return checked;
    }

    return {
      label: 'Checking',
      tasks: taken.map((story) => ({
        name: story.id,
        storyCount: 1,
        async visit(session, advance) {
          const checked = await visit(story, session);
          advance();
          return checked;
        },
      })),
      setting: {
        checks,
        modes: run.config.modes.map(({ name }) => name),
        storybookUrl: addressOf(options.storybook),
        flags: flagsToRepeat(options, run.browser.name),
        projectFolder: (await folderInRepository(project)) || undefined,
        notes: levelNotes(config),
        areChecksNamed: options.areChecksNamed,
        branches: checks.includes('state') ? await branchSettingOf(chosen, config) : undefined,
        hasNothingToCheck: leftOut !== undefined && taken.every(({ isSkipped }) => isSkipped),
      },
      sameInShards: checks,
      // A snapshot file that cannot be read is refused now, and not blamed on its stories.
      async begin() {
        const firstOfEachFile = checks.includes('snapshot')
          ? uniqueBy(taken, ({ file }) => file ?? '')
          : [];
        for (const story of firstOfEachFile) readSnapshot(project, story, [story]);
      },
      end() {
        // The order in which the tabs happened to end must not show in the files.
        const inOrder = results.toSorted((a, b) => (a.id < b.id ? -1 : 1));
        return saveRecords(project, {
          ...knownContext,
          acceptsKnown,
          updatesSnapshots: updateSnapshots === true,
          results: inOrder,
        });
      },
    };
  }
  return { pages, needsSources: true, jobFor };
}

export const CHECK_COMMAND: Command<CheckRequest, CheckedStory, CheckSetting, CheckReport> = {
  name: 'check',
  files: [
    'index.html',
    'check.css',
    'check.js',
    'report.json',
    'report.sarif',
    'junit.xml',
    'summary.md',
  ],
  isChromatic: false,
  plan,
  conclude: concludeChecks,
};
