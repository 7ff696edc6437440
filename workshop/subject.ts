// The Storybook that a run looks at: the one that it is given, or the project's own, built for it.
import { join } from 'node:path';
import { explain } from './command.ts';
import type { Config } from './config.ts';
import { commitOf, type Origin } from './origin.ts';
import type { RunRequest } from './request.ts';
import type { Run } from './run.ts';
import { buildStorybook, listStories } from './storybook/build.ts';
import { describeBuilder, findBuilder, type Builder } from './storybook/builder.ts';
import { composedInConfig, composedNote } from './storybook/composed.ts';
import { assertSelectsSome, selectsAll, unusedTagNotes } from './storybook/selection.ts';
import type { Source } from './storybook/source.ts';
import type { Story } from './storybook/stories.ts';

/** A folder or URL, a way to build one, or null where there are only plain pages. */
export type SubjectPlan = { kind: 'given'; place: string } | Builder | null;

export interface Subject {
  stories: Story[];
  /** What the reader should know has been left out, or has not. */
  notes: string[];
  /** Only a part of a run needs it, and a large build takes time to hash. */
  origin(): Origin;
  /** Where the project has said or shown which folder that is. */
  configDir?: string;
  stats: Source['stats'];
}

export function planSubject(project: string, config: Config, place?: string): SubjectPlan {
  return place === undefined ? findBuilder(project, config) : { kind: 'given', place };
}

/** A build can take minutes, so a name or tag of no story is refused before it, where it can be. */
export async function refuseBadSelection(
  run: Run,
  plan: SubjectPlan,
  options: RunRequest,
): Promise<void> {
  if (plan?.kind !== 'storybook' || selectsAll(options)) return;
  const stories = await listStories(run.project, plan, run.scratch, run.signal);
  if (stories) assertSelectsSome(stories, options);
}

async function build(run: Run, builder: Builder, stats: boolean): Promise<Source> {
  const { project, config, signal, say } = run;
  const folder = join(run.scratch, 'storybook');
  signal.throwIfAborted();
  say(`Building Storybook${describeBuilder(builder)}`);
  const advice =
    builder.kind === 'storybook'
      ? ' If it needs a command of its own, as Angular does, set `build` in workshop.config.'
      : '';
  await buildStorybook(project, folder, {
    builder,
    stats,
    signal,
    say,
    development: config.strict,
  }).catch(explain(`Storybook did not build.${advice}`));
  const source = await run.open(folder);
  if (source.composed.length > 0) return source;
  return { ...source, composed: await composedInConfig(project, builder.configDir) };
}

export async function openSubject(
  run: Run,
  plan: SubjectPlan,
  options: RunRequest,
): Promise<Subject> {
  const { commit, hasEdits } = await commitOf(run.project, run.signal);
  const needsStats = options.changed !== undefined;
  const source =
    plan && (await (plan.kind === 'given' ? run.open(plan.place) : build(run, plan, needsStats)));
  const stories = source?.stories ?? [];
  return {
    stories,
    notes: [...composedNote(source?.composed ?? []), ...unusedTagNotes(stories, options)],
    configDir: plan && plan.kind !== 'given' ? plan.configDir : run.config.configDir,
    stats: async () => source?.stats(),
    origin: () => ({
      commit,
      build: source?.fingerprint() ?? '',
      isBuiltFromCommit: plan?.kind !== 'given' && !hasEdits,
    }),
  };
}
