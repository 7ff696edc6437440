import { gitIn } from '../../lib/git/git.ts';

/** What a shard looked at. */
export interface Origin {
  /** Null outside a git repository. */
  commit: string | null;
  /** The fingerprint of its Storybook. */
  build: string;
  /** It built that Storybook itself, from the commit with no edits. */
  isBuiltFromCommit: boolean;
}

/** Ask before a build or a run has written to the project. */
export async function commitOf(
  project: string,
  signal: AbortSignal,
): Promise<{ commit: string | null; hasEdits: boolean }> {
  const git = gitIn(project, { signal });
  try {
    const commit = await git('rev-parse', 'HEAD');
    return { commit, hasEdits: (await git('status', '--porcelain')) !== '' };
  } catch {
    return { commit: null, hasEdits: true };
  }
}

/** Why two shards did not look at the same thing, in words. Null if they did. */
export function mismatchOf(a: Origin, b: Origin): string | null {
  const short = ({ commit }: Origin): string => commit?.slice(0, 7) ?? 'none';
  if (a.commit !== b.commit) return `they are of different commits, ${short(a)} and ${short(b)}.`;
  // Two builds of one commit may differ in their bytes, as when they hold the time of the build.
  if (a.build === b.build || (a.isBuiltFromCommit && b.isBuiltFromCommit)) return null;
  return 'they are of different builds of Storybook. Build it once, and give it to each shard with --storybook.';
}
