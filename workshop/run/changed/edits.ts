// The files that differ from a commit, whether or not they have been committed.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Commit } from '../../lib/git/commit.ts';
import { gitIn } from '../../lib/git/git.ts';
import { resolveBase } from '../../lib/git/merge-base.ts';

/** Every path is absolute. */
export interface Edits {
  since: Commit;
  /** The top of the repository. */
  root: string;
  /** Added, changed or deleted. A renamed file is here under both its names. */
  changed: string[];
  /** Every file that git does not ignore. */
  files: Set<string>;
}

/** Ask before the build, so that what it generates is not taken for someone's edit. */
export async function editsSince(project: string, ref: string): Promise<Edits> {
  const since = await resolveBase(project, ref);
  const root = realpathSync(await gitIn(project)('rev-parse', '--show-toplevel'));
  const paths = async (...args: string[]): Promise<string[]> => {
    const listing = await gitIn(root)(...args);
    return listing
      .split('\0')
      .filter(Boolean)
      .map((path) => join(root, path));
  };
  const differing = await paths('diff', '-z', '--name-only', '--no-renames', since.commit, '--');
  const untracked = await paths('ls-files', '-z', '--others', '--exclude-standard');
  const tracked = await paths('ls-files', '-z');
  return {
    since,
    root,
    changed: [...new Set([...differing, ...untracked])].toSorted(),
    files: new Set([...tracked, ...untracked]),
  };
}
