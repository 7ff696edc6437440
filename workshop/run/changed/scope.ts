// Which stories `--changed` takes, and the words that say why.
import { join, relative, resolve } from 'node:path';
import type { Story } from '../../contract/story.ts';
import { isWithin } from '../../lib/files.ts';
import { commitName } from '../../lib/git/commit.ts';
import { count, listed } from '../../lib/text.ts';
import { DEFAULT_CONFIG_DIR } from '../../storybook/builder.ts';
import { staticDirsOf } from '../../storybook/main-config.ts';
import type { Edits } from './edits.ts';
import { moduleGraphOf, realPath } from './module-graph.ts';
import { Tracer } from './trace.ts';

export interface Scope {
  taken: Story[];
  /** The ids of the others. */
  leftOut: string[];
  /** Says how many were taken, and why. */
  note: string;
}

interface Traced {
  reaches(story: Story): boolean;
  /** A line for each edited file, or for what kept them all from being traced. */
  reasons: string[];
}

interface Setting {
  project: string;
  /** What a run writes or is given, which is no edit even where git does not ignore it. */
  ownFiles: string[];
  /** Adds the stories that must be taken with those that the edits reach. */
  widen?(reached: Story[], selected: Story[]): Story[];
}

const everyStory = (reason: string): Traced => ({ reaches: () => true, reasons: [reason] });

interface Built {
  stories: Story[];
  configDir?: string;
  stats(): Promise<unknown>;
}

async function traceEdits(edits: Edits, built: Built, setting: Setting): Promise<Traced> {
  const project = realPath(setting.project);
  const pathOf = (file: string): string => realPath(resolve(project, file));
  const own = setting.ownFiles.map((file) => realPath(resolve(file)));
  const changed = edits.changed.filter((file) => !own.some((each) => isWithin(each, file)));
  if (changed.length === 0)
    return { reaches: ({ file }) => file === null, reasons: ['No file has changed.'] };

  const graph = moduleGraphOf(await built.stats(), project);
  if (!graph) {
    return everyStory(
      'The build has no preview-stats.json, so no edit can be traced. Build Storybook with --stats-json.',
    );
  }
  const files = built.stories.flatMap(({ file }) => file ?? []);
  const stray = files.find((file) => !graph.has(pathOf(file)));
  if (stray !== undefined) {
    return everyStory(
      `The build’s module graph lacks ${stray}, so no edit can be traced. Run this in the folder where Storybook was built.`,
    );
  }
  const { configDir = DEFAULT_CONFIG_DIR } = built;
  const staticDirs = await staticDirsOf(project, configDir);
  if (!staticDirs) {
    return everyStory(
      `The \`staticDirs\` of ${join(configDir, 'main')} could not be read, so any file may be a static one.`,
    );
  }

  const tracer = new Tracer(edits, {
    graph,
    storiesFiles: new Set(files.map(pathOf)),
    configDir: pathOf(configDir),
    staticDirs: staticDirs.map(realPath),
  });
  const reached = new Set<string>();
  const reasons = { all: [] as string[], some: [] as string[], none: [] as string[] };
  for (const file of changed) {
    const name = relative(project, file);
    const reach = tracer.reachOf(file);
    if (reach.to === 'all') {
      reasons.all.push(`${name} ${reach.why}.`);
    } else if (reach.storiesFiles.length > 0) {
      for (const each of reach.storiesFiles) reached.add(each);
      reasons.some.push(`${name} reaches ${count(reach.storiesFiles.length, 'stories file')}.`);
    } else {
      reasons.none.push(`${name} reaches no story.`);
    }
  }
  if (reasons.all.length > 0) return { reaches: () => true, reasons: reasons.all };
  return {
    // A plain page was asked for by name.
    reaches: ({ file }) => file === null || reached.has(pathOf(file)),
    reasons: [...reasons.some, ...reasons.none],
  };
}

/** `selected` are the stories that the other options leave. */
export async function scopeOf(
  edits: Edits,
  built: Built,
  selected: Story[],
  setting: Setting,
): Promise<Scope> {
  const { reaches, reasons } = await traceEdits(edits, built, setting);
  const reached = selected.filter(reaches);
  const taken = setting.widen?.(reached, selected) ?? reached;
  const isTaken = new Set(taken);
  const leftOut = selected.filter((story) => !isTaken.has(story)).map(({ id }) => id);
  const share =
    leftOut.length === 0
      ? `every story (${taken.length})`
      : `${taken.length} of ${count(selected.length, 'story', 'stories')}, and did not look at the rest`;
  const added = taken.length - reached.length;
  const why =
    added > 0
      ? [...reasons, `${added} more are of the same component, or have a change requested.`]
      : reasons;
  const note = `For the edits since ${commitName(edits.since)}, --changed took ${share}.\n${listed(why)}`;
  return { taken, leftOut, note };
}
