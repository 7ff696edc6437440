// Works out which branches of the project's code no story shows.
import { posix } from 'node:path';
import { branchId, type Branch, type ProjectBranches } from '../../contract/source.ts';
import type { Story } from '../../contract/story.ts';
import type { UnseenState } from './model.ts';

export interface BranchSetting extends ProjectBranches {
  /** Every story of the Storybook, whether or not it was taken. */
  stories: Pick<Story, 'id' | 'file'>[];
  severity: UnseenState['severity'];
}

export interface Judgement {
  /** Left out if no file could be judged. */
  unseen?: UnseenState[];
  /** How many files could not be judged because of these stories, which were taken. */
  blocked: { files: number; by: string[] };
}

interface Placed extends Branch {
  file: string;
  /** What it and the branches within it refer to. */
  allUses: string[];
}

/** These files, and all that they import, directly or not. */
function reachOf(starts: string[], { files }: ProjectBranches): Set<string> {
  const reached = new Set(starts);
  for (const file of reached) for (const each of files[file]?.imports ?? []) reached.add(each);
  return reached;
}

/** For each file with branches that stories import, the ids of the stories that could show them. */
function storiesByFile(setting: BranchSetting): Map<string, string[]> {
  const stories = setting.stories.flatMap(({ id, file }) =>
    file ? { id, file: posix.normalize(file) } : [],
  );
  const storiesFiles = new Set(stories.map(({ file }) => file));
  const reaches = new Map([...storiesFiles].map((file) => [file, reachOf([file], setting)]));
  // A decorator can draw in any story. A page of docs draws in none.
  const ofPreview = setting.entries.filter(
    (file) => !storiesFiles.has(file) && !/\.mdx?$/.test(file),
  );
  const inPreview = reachOf(ofPreview, setting);
  const byFile = new Map<string, string[]>();
  for (const [file, { branches }] of Object.entries(setting.files)) {
    if (branches.length === 0 || storiesFiles.has(file)) continue;
    const importers = stories.filter((story) => reaches.get(story.file)?.has(file));
    if (importers.length > 0)
      byFile.set(
        file,
        (inPreview.has(file) ? stories : importers).map(({ id }) => id),
      );
  }
  return byFile;
}

function outermostUnseen(file: string, branches: Branch[], shown: Set<string>): Placed[] {
  const chainOf = (at?: number): number[] =>
    at === undefined ? [] : [at, ...chainOf(branches[at]?.parent)];
  const seen = new Set(
    branches.flatMap((_, at) => (shown.has(branchId(file, at)) ? chainOf(at) : [])),
  );
  return branches.flatMap((branch, at) => {
    if (seen.has(at) || !(branch.parent === undefined || seen.has(branch.parent))) return [];
    const nest = branches.filter((_, other) => chainOf(other).includes(at));
    return { ...branch, file, allUses: nest.flatMap(({ uses }) => uses) };
  });
}

/** A nest goes on into other components: the story that shows a branch shows those that it uses. */
function withoutUsedComponents(all: Placed[], project: ProjectBranches): Placed[] {
  const usedBy = new Map(
    all.map((user) => {
      const named = all.filter(({ name }) => name !== undefined && user.allUses.includes(name));
      const reach = reachOf(named.length > 0 ? [user.file] : [], project);
      return [user, named.filter((each) => each !== user && reach.has(each.file))];
    }),
  );
  const used = new Set([...usedBy.values()].flat());
  const covered = new Set<Placed>();
  const outermost = new Set<Placed>();
  // Of components that only use each other, the first stands for the rest.
  for (const each of [...all.filter((one) => !used.has(one)), ...used]) {
    if (covered.has(each)) continue;
    outermost.add(each);
    const nest = new Set([each]);
    for (const user of nest) for (const inner of usedBy.get(user) ?? []) nest.add(inner);
    for (const inner of nest) covered.add(inner);
  }
  return all.filter((each) => outermost.has(each));
}

/**
 * `shownBy` has each story that was taken, with the branches that it shows if it was seen to its
 * end in every mode. A file is judged only if that holds for every story that could show it.
 */
export function judgeBranches(
  setting: BranchSetting,
  shownBy: Map<string, string[] | undefined>,
): Judgement {
  const shown = new Set([...shownBy.values()].flatMap((branches) => branches ?? []));
  const taken = [...storiesByFile(setting)].filter(([, ids]) => ids.every((id) => shownBy.has(id)));
  const unfinishedIn = (ids: string[]): string[] => ids.filter((id) => !shownBy.get(id));
  const unseenIn = (file: string): Placed[] =>
    outermostUnseen(file, setting.files[file]?.branches ?? [], shown);
  // What has been shown stays shown, whatever the unfinished stories would have added.
  const blocked = taken.filter(
    ([file, ids]) => unfinishedIn(ids).length > 0 && unseenIn(file).length > 0,
  );
  const judged = taken.filter((each) => !blocked.includes(each));
  const unseen = withoutUsedComponents(
    judged.flatMap(([file]) => unseenIn(file)),
    setting,
  )
    .filter(({ isWaived }) => !isWaived)
    .map(({ file, line, component, condition }) => ({
      file,
      line,
      component,
      condition,
      severity: setting.severity,
    }))
    .toSorted((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line);
  return {
    unseen: judged.length > 0 ? unseen : undefined,
    blocked: {
      files: blocked.length,
      by: [...new Set(blocked.flatMap(([, ids]) => unfinishedIn(ids)))],
    },
  };
}
