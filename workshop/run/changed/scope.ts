// Which stories `--changed` takes, and the words that say why.
import { join, relative, resolve } from 'node:path';
import type { Story } from '../../contract/story.ts';
import { isWithin } from '../../lib/files.ts';
import { commitName } from '../../lib/git/commit.ts';
import { count, listed } from '../../lib/text.ts';
import { DEFAULT_CONFIG_DIR } from '../../storybook/builder.ts';
import { staticDirsOf } from '../../storybook/main-config.ts';
import { withoutOutputs } from '../output/folder.ts';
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

export interface Traced {
  /** The edited files that can reach a story. */
  editsReaching(story: Story): string[];
  /** A line for each edited file, or for what kept them all from being traced. */
  reasons: string[];
}

interface Setting {
  project: string;
  /** What a run writes or is given, which is no edit even where git does not ignore it. */
  ownFiles: string[];
}

interface Built {
  stories: Story[];
  configDir?: string;
  stats(): Promise<unknown>;
}

export async function traceEdits(edits: Edits, built: Built, setting: Setting): Promise<Traced> {
  const project = realPath(setting.project);
  const pathOf = (file: string): string => realPath(resolve(project, file));
  const own = setting.ownFiles.map((file) => realPath(resolve(file)));
  const changed = withoutOutputs(edits.changed).filter(
    (file) => !own.some((each) => isWithin(each, file)),
  );
  if (changed.length === 0) return { editsReaching: () => [], reasons: ['No file has changed.'] };
  const everyStory = (reason: string): Traced => ({
    editsReaching: () => changed,
    reasons: [reason],
  });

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
  const reaches = changed.map((file) => ({ file, reach: tracer.reachOf(file) }));
  const reasons = { all: [] as string[], some: [] as string[], none: [] as string[] };
  for (const { file, reach } of reaches) {
    const name = relative(project, file);
    if (reach.to === 'all') {
      reasons.all.push(`${name} ${reach.why}.`);
    } else if (reach.storiesFiles.length > 0) {
      reasons.some.push(`${name} reaches ${count(reach.storiesFiles.length, 'stories file')}.`);
    } else {
      reasons.none.push(`${name} reaches no story.`);
    }
  }
  return {
    editsReaching(story) {
      const path = pathOf(story.file ?? '');
      return reaches
        .filter(({ reach }) => reach.to === 'all' || reach.storiesFiles.includes(path))
        .map(({ file }) => file);
    },
    reasons: reasons.all.length > 0 ? reasons.all : [...reasons.some, ...reasons.none],
  };
}

/**
 * `selected` are the stories that the other options leave, and `widen` adds those that must be taken
 * with the ones that the edits reach.
 */
export function scopeOf(
  { since }: Edits,
  { editsReaching, reasons }: Traced,
  selected: Story[],
  widen?: (reached: Story[], selected: Story[]) => Story[],
): Scope {
  // A plain page was asked for by name.
  const reached = selected.filter(
    (story) => story.file === null || editsReaching(story).length > 0,
  );
  const taken = widen?.(reached, selected) ?? reached;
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
  const note = `For the edits since ${commitName(since)}, --changed took ${share}.\n${listed(why)}`;
  return { taken, leftOut, note };
}
