import { release } from 'node:os';
import { join } from 'node:path';
import type { Story } from '../../contract/story.ts';
import { asset } from '../../lib/assets.ts';
import type { Commit } from '../../lib/git/commit.ts';
import { explain } from '../../lib/process.ts';
import type { Run } from '../../run/command.ts';
import { buildStorybook } from '../../storybook/build.ts';
import type { Builder } from '../../storybook/builder.ts';
import type { Source } from '../../storybook/source.ts';
import { baseName } from '../model/review.ts';
import type { StoryCapture } from '../pictures/capture.ts';
import { Cache, cacheFolder } from './cache.ts';
import { checkOut } from './git.ts';
import { copyIgnoredSettings, hashOfLocalInputs } from './local-inputs.ts';
import { providePackages } from './packages.ts';

interface CommitPlan {
  base: Commit;
  builder: Builder;
}

export type BasePlan = CommitPlan | { base: { storybook: string } };

export interface BaseSide {
  name: string;
  /** Their addresses may be of an earlier run. */
  stories: Story[];
  cache: Cache<StoryCapture>;
  /** Builds the base, unless it is built already. */
  open(): Promise<Story[]>;
  /** The story at the address where it can be opened now. */
  served(story: Story): Promise<Story>;
}

async function buildCommit(
  run: Run,
  { base, builder }: CommitPlan,
  isOffline: boolean,
): Promise<Source> {
  const { ref, commit } = base;
  const { project, scratch, signal, config, say } = run;
  const folder = join(scratch, 'base-storybook');
  say(`Building the Storybook of ${baseName(base)}.`);
  const build = async (): Promise<void> => {
    const checkout = await checkOut(project, commit, join(scratch, 'base'), signal);
    await copyIgnoredSettings(checkout);
    await providePackages(checkout, { isOffline, signal, say });
    await buildStorybook(join(checkout.copy, checkout.prefix), folder, {
      builder,
      signal,
      say,
      development: config.strict,
    });
  };
  await build().catch(
    explain(
      `The Storybook of "${ref}" did not build. If it needs more steps, set \`build\` in workshop.config, or build it yourself and use --base-storybook.`,
    ),
  );
  return run.open(folder);
}

/** Everything besides the stories that decides the pixels. */
async function cacheKey(
  { browser, config, project }: Run,
  { base, builder }: CommitPlan,
  isOffline: boolean,
): Promise<string> {
  return [
    browser.name,
    browser.version,
    release(),
    JSON.stringify([config, builder]),
    await hashOfLocalInputs(project, base.commit, builder),
    isOffline,
    asset('build-id.txt'),
  ].join();
}

/** A commit is built only if the cache lacks a picture that is asked for. */
export async function openBase(run: Run, plan: BasePlan, isOffline: boolean): Promise<BaseSide> {
  const isCommit = 'builder' in plan;
  const name = isCommit ? plan.base.ref : 'the base';
  const folder = isCommit
    ? cacheFolder(run.project, plan.base.commit, await cacheKey(run, plan, isOffline))
    : join(run.scratch, 'base-pictures');
  const index = new Cache<Story[]>(folder);
  let opened: Promise<Source> | undefined;
  const open = async (): Promise<Story[]> => {
    opened ??= isCommit ? buildCommit(run, plan, isOffline) : run.open(plan.base.storybook);
    return (await opened).stories;
  };
  const stories = index.read('index') ?? (await open());
  index.write('index', stories);

  const served: BaseSide['served'] = async (story) =>
    (await open()).find(({ id }) => id === story.id) ?? story;
  return { name, stories, cache: new Cache(folder), open, served };
}
