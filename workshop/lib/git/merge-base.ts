// Finds the commit that a branch is compared with.
import { explain } from '../process.ts';
import type { Commit } from './commit.ts';
import { gitIn, type Git } from './git.ts';

const orNothing = (answer: Promise<string>): Promise<string> => answer.catch(() => '');

const commitNamed = (git: Git, ref: string): Promise<string> =>
  orNothing(git('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`));

const isShallow = async (git: Git): Promise<boolean> =>
  (await git('rev-parse', '--is-shallow-repository')) === 'true';

async function whatToFetch(git: Git, ref: string): Promise<string> {
  const named = ref.replace(/^origin\//, '');
  const isBranch = /^[\w./-]+$/.test(named) && !/^(HEAD|-|[\da-f]{7,40}$)/.test(named);
  if (!(await isShallow(git))) return 'Check its spelling, or fetch it first.';
  const branch = isBranch ? ` origin +${named}:refs/remotes/origin/${named}` : '';
  return `This is a shallow clone. Run \`git fetch --unshallow${branch}\`, or give actions/checkout \`fetch-depth: 0\`.`;
}

/**
 * A CI job's clone has `origin/main` and no `main`. Where there are both, `main` may not have been
 * pulled for weeks, and the branch may have started from the other.
 */
async function candidatesFor(git: Git, ref: string): Promise<{ ref: string; tip: string }[]> {
  const isOwn = ref.startsWith('HEAD') || ref.startsWith('@');
  const upstream = await orNothing(
    git('for-each-ref', '--format=%(upstream:short)', `refs/heads/${ref}`),
  );
  const isLocal = (await commitNamed(git, ref)) !== '';
  const remotes = (await git('remote')).split('\n').filter(Boolean);
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  // A branch may track one of another name, which is not what was asked for.
  const twin = upstream.endsWith(`/${ref}`) ? upstream : undefined;
  const names = isOwn ? [ref] : isLocal ? [ref, twin] : [remote && `${remote}/${ref}`];
  const found = [];
  for (const name of names) {
    const tip = name && (await commitNamed(git, name));
    if (name && tip) found.push({ ref: name, tip });
  }
  return found;
}

async function mergeBaseWith(git: Git, tip: string): Promise<string> {
  // In the middle of a merge, the working tree already has what it brings.
  const heads = ['HEAD', await commitNamed(git, 'MERGE_HEAD')].filter(Boolean);
  const found = await orNothing(git('merge-base', tip, ...heads));
  if (found) return found;
  // A shallow clone hides a commit's parents from merge-base, but the commit still names them.
  const [header = ''] = (await orNothing(git('cat-file', 'commit', 'HEAD'))).split('\n\n');
  return header.split('\n').includes(`parent ${tip}`) ? tip : '';
}

async function isLater(git: Git, commit: string, other: string): Promise<boolean> {
  return commit !== other && (await orNothing(git('merge-base', commit, other))) === other;
}

/**
 * The commit at which the work under review left a ref. It must have this Storybook config folder.
 */
export async function resolveBase(
  project: string,
  ref: string,
  configDir?: string,
): Promise<Commit> {
  const git = gitIn(project);
  await git('rev-parse', '--git-dir').catch(
    explain(`Comparing with "${ref}" needs git, and a git repository.`),
  );

  const candidates = await candidatesFor(git, ref);
  if (candidates.length === 0)
    throw new Error(`Git knows no branch, tag or commit "${ref}". ${await whatToFetch(git, ref)}`);

  let base: Commit | undefined;
  for (const { ref: name, tip } of candidates) {
    const commit = await mergeBaseWith(git, tip);
    if (!commit || (base && !(await isLater(git, commit, base.commit)))) continue;
    base = { ref: name, commit, ...(commit !== tip && { tip }) };
  }
  if (!base) {
    const advice = (await isShallow(git))
      ? await whatToFetch(git, ref)
      : 'To compare with it all the same, build it and use --base-storybook.';
    throw new Error(`Git finds no commit that "${ref}" and this branch share. ${advice}`);
  }

  if (configDir && (await git('ls-tree', '--name-only', base.commit, configDir)) === '') {
    throw new Error(
      `"${base.ref}" (${base.commit.slice(0, 7)}) has no Storybook to compare with: it lacks ${configDir}/. ` +
        `${base.tip ? 'Merge it into this branch' : 'Choose a later ref'}, or leave out --base.`,
    );
  }
  return base;
}
