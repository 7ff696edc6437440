// Git LFS files come from the repository's own store. Its filter would download them.
import { constants, copyFileSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFile } from '../../lib/files.ts';
import type { Git } from '../../lib/git/git.ts';

const LARGEST_POINTER = 1024;

/** Git's options for a checkout that leaves the pointers as they are. */
export const WITHOUT_LFS_FILTER = ['smudge=', 'process=', 'required=false'].flatMap((setting) => [
  '-c',
  `filter.lfs.${setting}`,
]);

/** The id of the object that a file points to, if it is a pointer. */
function objectIdIn(path: string): string | undefined {
  if (!isFile(path) || statSync(path).size > LARGEST_POINTER) return undefined;
  return /^oid sha256:([\da-f]{64})\r?$/m.exec(readFileSync(path, 'latin1'))?.[1];
}

/** Replaces the pointers in `copy`, where `git` runs. Gives those whose content is not here. */
export async function fillInLfsFiles(git: Git, root: string, copy: string): Promise<string[]> {
  const files = (await git('ls-files', '-z', ':(attr:filter=lfs)')).split('\0');
  const store = resolve(
    copy,
    await git('rev-parse', '--git-common-dir'),
    await git('config', '--default', 'lfs', 'lfs.storage'),
  );
  const missing: string[] = [];
  for (const file of files) {
    const id = objectIdIn(join(copy, file));
    // A working tree that was checked out without LFS has pointers too.
    if (!id || id === objectIdIn(join(root, file))) continue;
    const object = join(store, 'objects', id.slice(0, 2), id.slice(2, 4), id);
    if (isFile(object)) copyFileSync(object, join(copy, file), constants.COPYFILE_FICLONE);
    else missing.push(file);
  }
  return missing;
}
