import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Commit } from '../../lib/git/commit.ts';
import { gitIn } from '../../lib/git/git.ts';
import type { Review } from '../model/review.ts';

/** What a commit names but does not hold, and so its build will lack. */
export async function missingFromCheckout(
  project: string,
  { ref, commit }: Commit,
): Promise<string[]> {
  const git = gitIn(project);
  const tree = await git('ls-tree', '-r', '--full-tree', commit);
  const submodules = [...tree.matchAll(/^160000 .*\t(.*)$/gm)].map(([, path]) => path);
  const usesLfs = await git(
    'grep',
    '--quiet',
    'filter=lfs',
    commit,
    '--',
    ':(top,glob)**/.gitattributes',
  ).then(
    () => true,
    () => false,
  );
  const advice = 'If its stories need them, build it yourself and use --base-storybook.';
  return [
    ...(submodules.length > 0
      ? [`The base, ${ref}, is built without its submodules: ${submodules.join(', ')}. ${advice}`]
      : []),
    ...(usesLfs
      ? [`The base, ${ref}, is built without its Git LFS files, which stay pointers. ${advice}`]
      : []),
  ];
}

export interface Checkout {
  /** The top of the repository, and of its copy. */
  root: string;
  copy: string;
  /** The project's place in both. */
  prefix: string;
  files: string[];
}

/** Writes a commit's files to `copy` through an index of its own, so git records nothing. */
export async function checkOut(
  project: string,
  commit: string,
  copy: string,
  signal?: AbortSignal,
): Promise<Checkout> {
  const ask = (question: string): Promise<string> => gitIn(project)('rev-parse', question);
  const env = {
    GIT_DIR: await ask('--absolute-git-dir'),
    GIT_WORK_TREE: copy,
    GIT_INDEX_FILE: `${copy}-index`,
  };
  // The filter would download files, or fail where LFS is not installed.
  const noLfs = ['smudge=', 'process=', 'required=false'].flatMap((each) => [
    '-c',
    `filter.lfs.${each}`,
  ]);
  const git = (...args: string[]): Promise<string> =>
    gitIn(copy, { env, signal })(...noLfs, ...args);
  await mkdir(copy);
  await git('read-tree', commit);
  await git('checkout-index', '--all');
  const files = (await git('ls-files', '-z')).split('\0');
  return {
    root: join(await ask('--show-toplevel')),
    copy,
    prefix: await ask('--show-prefix'),
    files,
  };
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
