// What a build reads that no commit holds. The base must have the same, or a clean tree would
// differ.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isFile, save } from '../../lib/files.ts';
import { gitIn } from '../../lib/git/git.ts';
import type { Checkout } from './git.ts';

const SETTINGS_FILE = /^\.(env(\..+)?|npmrc)$/;

/** Copies the ignored `.env` and `.npmrc` files. A file that the base has committed stays its own. */
export async function copyIgnoredSettings({ root, copy }: Checkout): Promise<void> {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const paths = (await gitIn(root)(...args))
    .split('\0')
    .filter((path) => SETTINGS_FILE.test(basename(path)) && isFile(join(root, path)))
    .filter((path) => !existsSync(join(copy, path)));
  for (const path of paths) save(copy, path, readFileSync(join(root, path)));
}
