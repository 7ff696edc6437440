import { mkdir, readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { command, explain } from './command.ts';
import type { Base } from './model.ts';

/** Finds the commit that a ref names, and makes sure that it has a workshop. */
export async function resolveBase(project: string, ref: string): Promise<Base> {
  const git = (...args: string[]): Promise<string> => command('git', args, { cwd: project });
  await git('rev-parse', '--git-dir').catch(explain('--base needs git, and a git repository.'));

  const name = `${ref}^{commit}`;
  const commit = await git('rev-parse', '--verify', '--quiet', '--end-of-options', name).catch(
    explain(`Git knows no branch, tag or commit "${ref}". Check its spelling, or fetch it first.`),
  );
  const found = await git('ls-tree', '--name-only', commit, '.storybook', 'workshop');
  if (found.split('\n').length < 2) {
    throw new Error(
      `"${ref}" (${commit.slice(0, 7)}) has no workshop to compare with: it lacks .storybook/ ` +
        'or workshop/. Choose a later ref, or leave out --base.',
    );
  }
  return { ref, commit };
}

/** Writes a commit's files to `folder` through an index of its own, so git records nothing. */
export async function checkOut(project: string, commit: string, folder: string): Promise<void> {
  const ask = (question: string): Promise<string> =>
    command('git', ['rev-parse', question], { cwd: project });
  const env = {
    GIT_DIR: await ask('--absolute-git-dir'),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: `${folder}-index`,
  };
  const tree = `${commit}:${await ask('--show-prefix')}`;
  await mkdir(folder);
  await command('git', ['read-tree', tree], { cwd: folder, env });
  await command('git', ['checkout-index', '--all'], { cwd: folder, env });
}

/** The base borrows the project's packages, unless its lock file asks for different ones. */
export async function providePackages(
  project: string,
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const lock = (root: string): Promise<string | null> =>
    readFile(join(root, 'package-lock.json'), 'utf8').catch(() => null);
  const wanted = await lock(folder);
  if (wanted === null || wanted === (await lock(project))) {
    return symlink(join(project, 'node_modules'), join(folder, 'node_modules'), 'junction');
  }
  console.log('The base has a different lock file. Installing its packages.');
  const args = ['ci', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];
  await command('npm', args, { cwd: folder, signal, shell: process.platform === 'win32' });
}
