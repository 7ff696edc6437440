// The Storybook that a run looks at: the one that it is given, or the project's own, built for it.
import { join } from 'node:path';
import type { Story } from '../contract/story.ts';
import { explain } from '../lib/process.ts';
import { buildStorybook, listStories, type BuildOptions } from '../storybook/build.ts';
import { describeBuilder, type Builder } from '../storybook/builder.ts';
import { composedInConfig, composedNote } from '../storybook/composed.ts';
import type { Source } from '../storybook/source.ts';
import type { Run } from './command.ts';
import type { RunOptions } from './options.ts';
import { assertSelectsSome, selectsAll, unusedTagNotes, type Selection } from './selection.ts';
import { commitOf, type Origin } from './shards/origin.ts';

export interface OpenedStorybook {
  stories: Story[];
  /** What the reader should know has been left out, or has not. */
  notes: string[];
  /** Only a shard needs it, and a large build takes time to hash. */
  origin(): Origin;
  /** Where the project has said or shown which folder that is. */
  configDir?: string;
  stats: Source['stats'];
  branches: Source['branches'];
}

/** A name or a tag of no story is refused before the build, where Storybook can list its stories. */
export async function refuseBadSelection(
  run: Run,
  builder: Builder,
  selection: Selection,
): Promise<void> {
  if (selectsAll(selection)) return;
  const stories = await listStories(run.project, builder, run.scratch, run.signal);
  if (stories) assertSelectsSome(stories, selection);
}

async function build(
  run: Run,
  builder: Builder,
  extras: Pick<BuildOptions, 'stats' | 'sources'>,
): Promise<Source> {
  const { project, config, signal, say } = run;
  const folder = join(run.scratch, 'storybook');
  signal.throwIfAborted();
  say(`Building Storybook${describeBuilder(builder)}`);
  const advice =
    builder.kind === 'storybook'
      ? ' If it needs a command of its own, as Angular does, set `build` in workshop.config.'
      : '';
  await buildStorybook(project, folder, {
    ...extras,
    builder,
    signal,
    say,
    development: config.strict,
  }).catch(explain(`Storybook did not build.${advice}`));
  const source = await run.open(folder);
  if (source.composed.length > 0) return source;
  return { ...source, composed: await composedInConfig(project, builder.configDir) };
}

/** With no builder and no `--storybook`, there are only plain pages, and it has no stories. */
export async function openStorybook(
  run: Run,
  builder: Builder | undefined,
  options: RunOptions,
  extras: Pick<BuildOptions, 'stats' | 'sources'>,
): Promise<OpenedStorybook> {
  const { commit, hasEdits } = await commitOf(run.project, run.signal);
  const given = options.storybook === undefined ? undefined : await run.open(options.storybook);
  const source = builder ? await build(run, builder, extras) : given;
  const stories = source?.stories ?? [];
  return {
    stories,
    notes: [...composedNote(source?.composed ?? []), ...unusedTagNotes(stories, options)],
    configDir: builder?.configDir ?? run.config.configDir,
    stats: async () => source?.stats(),
    branches: async () => source?.branches(),
    origin: () => ({
      commit,
      build: source?.fingerprint() ?? '',
      isBuiltFromCommit: !given && !hasEdits,
    }),
  };
}
