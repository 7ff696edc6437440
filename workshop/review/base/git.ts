import { existsSync, readdirSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { gitIn, type Git } from '../../lib/git/git.ts';
import type { Review } from '../model/review.ts';
import { WITHOUT_LFS_FILTER, fillInLfsFiles } from './lfs.ts';

export interface Checkout {
  /** The top of the repository, and of its copy. */
  root: string;
  copy: string;
  /** The project's place in both. */
  prefix: string;
  files: string[];
  /** The submodules and Git LFS files that the commit names, and this machine does not have. */
  missing: string[];
}

interface Repository {
  /** Its working tree, which a submodule that has been removed no longer has. */
  root: string;
  gitDir: string;
}

const SUBMODULE_ENTRY = /(?:^|\0)160000 (\w+) 0\t([^\0]+)/g;

const gitDirOf = (folder: string): Promise<string> =>
  gitIn(folder)('rev-parse', '--absolute-git-dir');

/** Null if the working tree has left the submodule empty, as the base then must. */
async function submoduleOf({ root, gitDir }: Repository, path: string): Promise<Repository | null> {
  const folder = join(root, path);
  if (existsSync(join(folder, '.git'))) return { root: folder, gitDir: await gitDirOf(folder) };
  const isEmpty = existsSync(folder) && readdirSync(folder).length === 0;
  return isEmpty ? null : { root: folder, gitDir: join(gitDir, 'modules', path) };
}

/** Git needs some folder for a working tree, and the repository's own may be gone. */
function hasCommit({ gitDir }: Repository, commit: string, folder: string): Promise<boolean> {
  const git = gitIn(folder, { env: { GIT_DIR: gitDir, GIT_WORK_TREE: folder } });
  return git('cat-file', '-e', commit).then(
    () => true,
    () => false,
  );
}

/** Writes a commit's files to `copy` through an index of its own, so git records nothing. */
async function writeCommit(
  repository: Repository,
  commit: string,
  copy: string,
  signal?: AbortSignal,
): Promise<Pick<Checkout, 'files' | 'missing'>> {
  const index = `${copy}.workshop-index`;
  const env = { GIT_DIR: repository.gitDir, GIT_WORK_TREE: copy, GIT_INDEX_FILE: index };
  const git: Git = (...args) => gitIn(copy, { env, signal })(...WITHOUT_LFS_FILTER, ...args);
  await mkdir(copy, { recursive: true });
  await git('read-tree', commit);
  await git('checkout-index', '--all');
  const files = (await git('ls-files', '-z')).split('\0');
  const missing = await fillInLfsFiles(git, repository.root, copy);
  const entries = await git('ls-files', '-z', '--stage');
  await rm(index);

  for (const [, pinned = '', path = ''] of entries.matchAll(SUBMODULE_ENTRY)) {
    const submodule = await submoduleOf(repository, path);
    if (!submodule) continue;
    if (await hasCommit(submodule, pinned, copy)) {
      const inner = await writeCommit(submodule, pinned, join(copy, path), signal);
      for (const file of inner.files) files.push(`${path}/${file}`);
      for (const file of inner.missing) missing.push(`${path}/${file}`);
    } else {
      missing.push(path);
    }
  }
  return { files, missing };
}

export async function checkOut(
  project: string,
  commit: string,
  copy: string,
  signal?: AbortSignal,
): Promise<Checkout> {
  const root = join(await gitIn(project)('rev-parse', '--show-toplevel'));
  const prefix = await gitIn(project)('rev-parse', '--show-prefix');
  const written = await writeCommit({ root, gitDir: await gitDirOf(root) }, commit, copy, signal);
  return { root, copy, prefix, ...written };
}

/**
 * Where GitHub, GitLab, Azure and Jenkins name a pull request's branch, which they do not check
 * out.
 */
const PULL_REQUEST_BRANCH = [
  'GITHUB_HEAD_REF',
  'CI_MERGE_REQUEST_SOURCE_BRANCH_NAME',
  'SYSTEM_PULLREQUEST_SOURCEBRANCH',
  'CHANGE_BRANCH',
];

/** The branch under review. Work on the base's own branch has no name to be known by. */
export async function changeUnderReview(project: string, baseRef = ''): Promise<Review['change']> {
  const git = (...args: string[]): Promise<string> => gitIn(project)(...args).catch(() => '');
  const requested = PULL_REQUEST_BRANCH.map((name) => process.env[name]).find(Boolean);
  const branch =
    requested?.replace(/^refs\/heads\//, '') ?? (await git('branch', '--show-current'));
  const isBase = ['main', 'master'].includes(branch) || `/${baseRef}`.endsWith(`/${branch}`);
  // A fork's pull request may well come from its own `main`.
  if (!branch || (isBase && !requested)) return null;
  const repository =
    (await git('remote', 'get-url', 'origin')) || (await git('rev-parse', '--show-toplevel'));
  return {
    project: `${basename(repository, '.git')}/${await git('rev-parse', '--show-prefix')}`,
    branch,
  };
}
