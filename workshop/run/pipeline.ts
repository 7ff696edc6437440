// The one way from options to a report: open the Storybook, choose the stories, visit them, publish.
import { resolve } from 'node:path';
import type { Story } from '../contract/story.ts';
import { hashOf } from '../lib/hash.ts';
import { unlessAborted, allEnded, once } from '../lib/promises.ts';
import { withoutQueries } from '../lib/text.ts';
import { Session, type SessionOptions } from '../session/session.ts';
import { findBuilder } from '../storybook/builder.ts';
import { readSettings } from '../storybook/settings.ts';
import { editsSince, type Edits } from './changed/edits.ts';
import { scopeOf, traceEdits } from './changed/scope.ts';
import type { ChosenStories, Plan, Command, RunRecord } from './command.ts';
import { concludeAndPublish } from './conclude.ts';
import { loadConfig } from './config-file.ts';
import { refuseBadSelection, openStorybook, type OpenedStorybook } from './open-storybook.ts';
import type { RunOptions } from './options.ts';
import { assertWritable } from './output/folder.ts';
import { runInPool } from './pool.ts';
import { assertSelectsSome, isSelected } from './selection.ts';
import { saveShard } from './shards/shard-file.ts';
import { inShard } from './shards/shard.ts';
import { withRun } from './with-run.ts';

interface Choice extends ChosenStories {
  notes: string[];
}

async function chooseStories<Result, Setting>(
  options: RunOptions,
  plan: Plan<Result, Setting>,
  {
    project,
    storybook,
    inBase,
    edits,
  }: { project: string; storybook: OpenedStorybook; inBase: Story[]; edits?: Edits },
): Promise<Choice> {
  const all = [...storybook.stories, ...(plan.pages ?? [])];
  if (all.length + inBase.length === 0)
    throw new Error('This Storybook has no stories, so there is nothing to look at.');
  assertSelectsSome([...all, ...inBase], options);
  const selected = all.filter((story) => isSelected(story, options));
  const build = (): string => storybook.origin().build;
  const { branches } = storybook;
  if (!edits) return { all, taken: selected, build, branches, notes: [] };

  const ownFiles = [options.out, options.storybook, plan.otherStorybooks, plan.inputs].flatMap(
    (each) => each ?? [],
  );
  const traced = once(() => traceEdits(edits, storybook, { project, ownFiles }));
  const editsReaching = async (story: Story): Promise<string[]> =>
    (await traced()).editsReaching(story);
  if (options.changed === undefined)
    return { all, taken: selected, build, branches, editsReaching, notes: [] };
  const { taken, leftOut, note } = scopeOf(edits, await traced(), selected, plan.widen);
  return { all, taken, leftOut, build, branches, editsReaching, notes: [note] };
}

async function runSteps<Options extends RunOptions, Result, Setting, Report>(
  command: Command<Options, Result, Setting, Report>,
  options: Options,
): Promise<Report> {
  const startedAt = performance.now();
  const { out, shard, signal, changed } = options;
  const project = resolve(options.cwd ?? '.');
  const written = await unlessAborted(loadConfig(project), signal);
  const config = { ...written, configDir: options.configDir ?? written.configDir };

  // A build can take minutes, so whatever can be refused without one is refused here.
  const plan = await command.plan(options, project, config);
  const needsBuild = options.storybook === undefined && !plan.pages?.length;
  const builder = needsBuild ? findBuilder(project, config) : undefined;
  await assertWritable(out, command.files);
  const ref = changed ?? plan.baseRef;
  const edits = ref === undefined ? undefined : await editsSince(project, ref);
  const places = [options.storybook, plan.otherStorybooks].flatMap((each) => each ?? []);

  return withRun(options, { project, config, places }, async (run, browserNotes) => {
    // With a base, a name may be of a component that has been removed.
    if (builder && !plan.openBase) await refuseBadSelection(run, builder, options);
    const [storybook, inBase = []] = await allEnded([
      openStorybook(run, builder, options, {
        stats: edits !== undefined,
        sources: plan.needsSources,
      }),
      plan.openBase?.(run),
    ]);
    const chosen = await chooseStories(options, plan, { project, storybook, inBase, edits });
    const job = await plan.jobFor(run, chosen);
    const tasks = inShard(job.tasks, shard);
    await job.begin?.();

    const refused = new Set<string>();
    const sessionOptions: SessionOptions = {
      browser: run.browser,
      config: run.config,
      isChromatic: command.isChromatic,
      readSettings,
      onRefused: options.offline ? (url) => refused.add(withoutQueries(url)) : undefined,
    };
    const newSession = (): Session => new Session(sessionOptions);
    const results = await runInPool(tasks, { ...options, label: job.label, newSession });

    const record: RunRecord<Result, Setting> = {
      browser: run.browser.name,
      setting: job.setting,
      results: tasks.flatMap(({ name }) => results.get(name) ?? []),
      notes: [...chosen.notes, ...storybook.notes, ...browserNotes],
      refused: [...refused].toSorted(),
      leftOut: chosen.leftOut,
      isShard: shard !== undefined,
    };
    if (shard) {
      saveShard(run.draft, {
        command: command.name,
        shard,
        origin: storybook.origin(),
        order: job.tasks.map(({ name }) => name),
        settings: hashOf(
          JSON.stringify([record.browser, config, edits?.since.commit, job.sameInShards]),
        ),
        record,
      });
    }
    const { report, summary } = await concludeAndPublish(command, record, {
      draft: run.draft,
      out,
      startedAt,
    });
    run.say([summary, ...((await job.end?.()) ?? [])].join('\n'));
    return report;
  });
}

export function runCommand<Options extends RunOptions, Result, Setting, Report>(
  command: Command<Options, Result, Setting, Report>,
  options: Options,
): Promise<Report> {
  return runSteps(command, options).catch((error: unknown) => {
    // Whatever broke as the run was being stopped is not the reason for its end.
    options.signal.throwIfAborted();
    throw error;
  });
}
