import { join } from 'node:path';
import type { Story } from '../../contract/story.ts';
import { asset } from '../../lib/assets.ts';
import type { Commit } from '../../lib/git/commit.ts';
import { explain } from '../../lib/process.ts';
import { listed } from '../../lib/text.ts';
import type { Run } from '../../run/command.ts';
import { buildStorybook } from '../../storybook/build.ts';
import type { Builder } from '../../storybook/builder.ts';
import type { Source } from '../../storybook/source.ts';
import { baseName } from '../model/review.ts';
import type { StoryPictures } from '../pictures/photograph-story.ts';
import { Cache, cacheFolder } from './cache.ts';
import { checkOut } from './git.ts';
import { copyIgnoredSettings } from './ignored-settings.ts';
import { providePackages } from './packages.ts';

interface CommitPlan {
  base: Commit;
  builder: Builder;
}

export type BasePlan = CommitPlan | { base: { storybook: string } };

export interface BaseSide {
  /** From the cache, if it has them. Their addresses are then of an earlier run. */
  stories: Story[];
  cache: Cache<StoryPictures>;
  /** What its build lacked. */
  notes: string[];
  /** Builds the base, unless it is built already. */
  open(): Promise<Story[]>;
  isOpen(): boolean;
}

const missingNote = (ref: string, paths: string[]): string =>
  `The base, ${ref}, was built without these submodules or Git LFS files, since this clone lacks its versions of them. If stories need them, get them with \`git fetch\` in the submodule, or \`git lfs fetch\`:\n${listed(paths)}`;

async function buildCommit(
  run: Run,
  { base, builder }: CommitPlan,
  isOffline: boolean,
  notes: string[],
): Promise<Source> {
  const { ref, commit } = base;
  const { project, scratch, signal, config, say } = run;
  const folder = join(scratch, 'base-storybook');
  say(`Building the Storybook of ${baseName(base)}.`);
  const build = async (): Promise<void> => {
    const checkout = await checkOut(project, commit, join(scratch, 'base'), signal);
    if (checkout.missing.length > 0) notes.push(missingNote(ref, checkout.missing));
    await copyIgnoredSettings(checkout);
    await providePackages(checkout, { isOffline, signal, say });
    await buildStorybook(join(checkout.copy, checkout.prefix), folder, {
      builder,
      signal,
      say,
      development: config.strict,
    });
  };
  const failure = `The Storybook of "${ref}" did not build. If it needs more steps, set \`build\` in workshop.config, or build it yourself and use --base-storybook.`;
  await build().catch((error: Error) => explain([failure, ...notes].join('\n\n'))(error));
  return run.open(folder);
}

/** A commit is built only once something is not as the cache has it. */
export async function openBase(run: Run, plan: BasePlan, isOffline: boolean): Promise<BaseSide> {
  const isCommit = 'builder' in plan;
  const key = JSON.stringify([run.browser.name, run.config, asset('build-id.txt')]);
  const folder = isCommit
    ? cacheFolder(run.project, plan.base.commit, key)
    : join(run.scratch, 'base-pictures');
  const index = new Cache<Story[]>(folder);
  const notes: string[] = [];

  async function readStories(): Promise<Story[]> {
    const { stories } = await (isCommit
      ? buildCommit(run, plan, isOffline, notes)
      : run.open(plan.base.storybook));
    index.write('index', stories);
    return stories;
  }

  let opened: Promise<Story[]> | undefined;
  const open = (): Promise<Story[]> => (opened ??= readStories());
  const stories = index.read('index') ?? (await open());
  return { stories, cache: new Cache(folder), notes, open, isOpen: () => opened !== undefined };
}
