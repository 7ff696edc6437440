import type { Config } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import { isFile, readText } from '../lib/files.ts';
import { resolveBase } from '../lib/git/merge-base.ts';
import { withoutQueries } from '../lib/text.ts';
import type { Plan, Run, ChosenStories, Job, Command } from '../run/command.ts';
import { isSelected, selectedInBase, selectsAll, type Selection } from '../run/selection.ts';
import { findBuilder } from '../storybook/builder.ts';
import { openBase, type BasePlan, type BaseSide } from './base/base.ts';
import { changeUnderReview } from './base/git.ts';
import { concludeReview, type ReviewSetting } from './conclude.ts';
import { storyIdOf, type Review } from './model/review.ts';
import type { ReviewSummary } from './model/summary.ts';
import type { ReviewRequest } from './options.ts';
import { photograph, componentsOf, type ComponentResult } from './photograph.ts';
import { CONTROL_MODES } from './pictures/photograph-story.ts';
import { sourcesIn } from './sources.ts';
import { parseVerdicts } from './verdicts/file.ts';

function loadVerdicts(file: string): Review['verdicts'] {
  if (!isFile(file))
    throw new Error(
      `${file} cannot be read. Export the verdicts from the contact sheet, and save them there.`,
    );
  return [...parseVerdicts(readText(file), file)];
}

function notesOnTags(inBase: Story[], now: Story[], selection: Selection): string[] {
  const leftOut = new Set(now.filter((story) => !isSelected(story, selection)).map(({ id }) => id));
  const byName = { ...selection, includeTag: [], excludeTag: [] };
  const named = new Set(now.filter((story) => isSelected(story, byName)).map(({ id }) => id));
  return inBase
    .filter((story) => leftOut.has(story.id) && named.has(story.id) && isSelected(story, selection))
    .map(({ id }) => `${id} was not compared: its tags leave it out now, and did not in the base.`);
}

/**
 * A component's stories share the pictures of its controls, so they go together. A request for a
 * change must hold the gate as it would in a full run.
 */
function withCompanions(
  reached: Story[],
  selected: Story[],
  verdicts: Review['verdicts'],
): Story[] {
  const requested = verdicts
    .filter(([, given]) => given.some(({ decision }) => decision === 'needs-change'))
    .map(([id]) => storyIdOf(id));
  const needed = [...reached, ...selected.filter(({ id }) => requested.includes(id))];
  const components = new Set(needed.map(({ component }) => component));
  return selected.filter(({ component }) => components.has(component));
}

/** The cache's list of stories is trusted only if the working tree has the same. */
async function storiesInBase(side: BaseSide, now: Story[]): Promise<Story[]> {
  const listing = (stories: Story[]): string =>
    JSON.stringify(stories.map((story) => ({ ...story, url: '' })));
  return listing(side.stories) === listing(now) ? side.stories : side.open();
}

async function planBase(
  { base, baseStorybook }: ReviewRequest,
  project: string,
  config: Config,
): Promise<BasePlan | null> {
  if (baseStorybook !== undefined) return { base: { storybook: baseStorybook } };
  if (base === undefined) return null;
  const builder = findBuilder(project, config);
  return { base: await resolveBase(project, base, builder.configDir), builder };
}

async function plan(
  options: ReviewRequest,
  project: string,
  config: Config,
): Promise<Plan<ComponentResult, ReviewSetting>> {
  const { baseStorybook, failOnChange, offline, onStory } = options;
  const verdicts = options.verdicts === undefined ? [] : loadVerdicts(options.verdicts);
  const gate = options.verdicts !== undefined ? 'approval' : failOnChange ? 'no-change' : null;
  const basePlan = await planBase(options, project, config);
  const commit = basePlan && 'builder' in basePlan ? basePlan.base : null;
  const base = baseStorybook === undefined ? commit : { storybook: withoutQueries(baseStorybook) };
  let side: BaseSide | undefined;

  async function jobFor(
    run: Run,
    chosen: ChosenStories,
  ): Promise<Job<ComponentResult, ReviewSetting>> {
    const { all, taken, leftOut = [] } = chosen;
    const inBase = side ? await storiesInBase(side, all) : [];
    // This keeps the stories that have been removed.
    const before = selectedInBase(inBase, all, options).filter(({ id }) => !leftOut.includes(id));
    const components = componentsOf(taken, before);
    const sourcesOf = sourcesIn(run, options, chosen);
    const context = { run, base: side, modes: config.modes, sourcesOf, onStory };
    const baseBuild =
      options.shard && baseStorybook && (await run.open(baseStorybook)).fingerprint();
    return {
      label: side ? 'Photographing both sides' : 'Photographing',
      tasks: components.map((component) => ({
        name: component.name,
        storyCount: component.now.length + component.before.length,
        visit: (session, advance) => photograph(component, { ...context, session, advance }),
      })),
      setting: {
        change: await changeUnderReview(project, commit?.ref),
        base,
        modes: [...run.config.modes, ...CONTROL_MODES].map(({ name, label = name }) => ({
          name,
          label,
        })),
        notes: notesOnTags(inBase, all, options),
        isPartial: !selectsAll(options) || leftOut.length > 0,
        verdicts,
        gate,
      },
      sameInShards: [base, baseBuild, gate, taken.map(({ id }) => id), verdicts],
      end: async () =>
        commit && !side?.isOpen() ? [`The pictures of ${commit.ref} were in the cache.`] : [],
    };
  }

  async function openSide(run: Run, chosen: BasePlan): Promise<Story[]> {
    side = await openBase(run, chosen, offline);
    return side.stories;
  }

  return {
    otherStorybooks: baseStorybook === undefined ? [] : [baseStorybook],
    inputs: options.verdicts === undefined ? [] : [options.verdicts],
    baseRef: options.base,
    openBase: basePlan ? (run) => openSide(run, basePlan) : undefined,
    widen: (reached, selected) => withCompanions(reached, selected, verdicts),
    jobFor,
  };
}

export const REVIEW_COMMAND: Command<ReviewRequest, ComponentResult, ReviewSetting, ReviewSummary> =
  {
    name: 'review',
    files: ['index.html', 'sheet.css', 'sheet.js', 'summary.json', 'summary.md'],
    isChromatic: true,
    plan,
    conclude: concludeReview,
  };
