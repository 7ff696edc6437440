import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isFile, readText } from '../../lib/files.ts';
import { repository, type Repository } from '../fixtures/repository.ts';
import { changeUnderReview, checkOut } from './git.ts';
import { copyIgnoredSettings } from './ignored-settings.ts';
import { resolveBase } from '../../lib/git/merge-base.ts';
import { providePackages } from './packages.ts';

function withStorybookIn(folder: string): Repository {
  const repo = repository();
  onTestFinished(repo.remove);
  repo.write(join(folder, 'README.md'), 'Before Storybook');
  repo.commit();
  repo.write(join(folder, '.storybook/main.ts'), 'committed');
  repo.commit();
  return repo;
}

test.each([
  ['mian', 'Git knows no branch, tag or commit "mian"'],
  ['--all', 'Git knows no branch, tag or commit "--all"'],
  ['HEAD~1', 'has no Storybook to compare with'],
])('says what is wrong with the base %s', async (ref, message) => {
  await expect(resolveBase(withStorybookIn('.').root, ref, '.storybook')).rejects.toThrow(message);
});

test('says so outside a repository', async () => {
  await expect(resolveBase(withStorybookIn('.').home, 'HEAD')).rejects.toThrow('a git repository');
});

test.each(['.', 'packages/ui'])('checks out a project in %s, and git sees nothing', async (at) => {
  const repo = withStorybookIn(at);
  const project = join(repo.root, at);
  repo.write(join(at, '.storybook/main.ts'), 'staged');
  repo.git('add', '--all');
  repo.write(join(at, '.storybook/main.ts'), 'being edited');
  const state = (): unknown[] => [
    readFileSync(join(repo.root, '.git/index')),
    readdirSync(repo.root, { recursive: true }),
    readFileSync(join(project, '.storybook/main.ts'), 'utf8'),
  ];
  const before = state();

  const { commit } = await resolveBase(project, 'HEAD');
  await checkOut(project, commit, join(repo.home, 'base'));

  expect(readFileSync(join(repo.home, 'base', at, '.storybook/main.ts'), 'utf8')).toBe('committed');
  expect(state()).toEqual(before);
});

/** Gives what a checkout of the commit lacks, and the text of one file in it. */
async function checkedOut(repo, commit, file) {
  const copy = join(mkdtempSync(join(repo.home, 'base-')), 'copy');
  const { missing } = await checkOut(repo.root, commit, copy);
  return { missing, text: isFile(join(copy, file)) ? readText(join(copy, file)) : null };
}

test('the base has its own version of a submodule, unless the working tree leaves it empty', async () => {
  const icons = repository();
  onTestFinished(icons.remove);
  icons.write('fig.svg', 'navy');
  icons.commit();
  const repo = withStorybookIn('.');
  const submodule = (...args) => repo.git('-c', 'protocol.file.allow=always', 'submodule', ...args);
  submodule('--quiet', 'add', icons.root, 'public/my icons');
  const commit = repo.commit();
  const base = (at = commit) => checkedOut(repo, at, 'public/my icons/fig.svg');

  repo.write('public/my icons/fig.svg', 'red');
  repo.git('-C', 'public/my icons', 'commit', '--quiet', '--all', '--message', 'Redden');
  expect(await base()).toEqual({ missing: [], text: 'navy' });

  repo.git('update-index', '--cacheinfo', `160000,${'1'.repeat(40)},public/my icons`);
  expect(await base(repo.git('write-tree'))).toEqual({ missing: ['public/my icons'], text: null });

  repo.git('reset', '--quiet');
  submodule('--quiet', 'deinit', '--force', '--all');
  expect(await base()).toEqual({ missing: [], text: null });

  repo.git('rm', '--quiet', 'public/my icons');
  expect(await base()).toEqual({ missing: [], text: 'navy' });
});

test('the base has the LFS files of the local store, unless the working tree has pointers', async () => {
  const repo = withStorybookIn('.');
  const id = 'abcd'.repeat(16);
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize 4\n`;
  repo.write('art/.gitattributes', '*.png filter=lfs');
  repo.write('art/fig.png', pointer);
  const commit = repo.commit();
  const base = () => checkedOut(repo, commit, 'art/fig.png');
  repo.write(`.git/lfs/objects/ab/cd/${id}`, 'navy');
  expect(await base()).toEqual({ missing: [], text: pointer });

  repo.write('art/fig.png', 'red');
  expect(await base()).toEqual({ missing: [], text: 'navy' });

  rmSync(join(repo.root, '.git/lfs'), { recursive: true });
  expect(await base()).toEqual({ missing: ['art/fig.png'], text: pointer });
});

test('in a workspace, the base borrows hoisted packages and has its own siblings', async () => {
  const repo = withStorybookIn('packages/ui');
  repo.write('.gitignore', 'node_modules');
  repo.write('packages/tokens/package.json', 'committed');
  const commit = repo.commit();
  repo.write('packages/tokens/package.json', 'being edited');
  repo.write('node_modules/@scope/hoisted/package.json', 'installed');
  symlinkSync(
    join(repo.root, 'packages/tokens'),
    join(repo.root, 'node_modules/tokens'),
    'junction',
  );

  const copy = join(repo.home, 'base');
  await providePackages(await checkOut(join(repo.root, 'packages/ui'), commit, copy), {});
  const read = (name) => readFileSync(join(copy, 'node_modules', name, 'package.json'), 'utf8');
  expect([read('@scope/hoisted'), read('tokens')]).toEqual(['installed', 'committed']);
});

test('under --offline, a base with other packages is not installed', async () => {
  const repo = withStorybookIn('.');
  repo.write('package-lock.json', 'earlier');
  const commit = repo.commit();
  repo.write('package-lock.json', 'later');
  const checkout = await checkOut(repo.root, commit, join(repo.home, 'base'));
  await expect(providePackages(checkout, { isOffline: true })).rejects.toThrow(
    '--offline installs nothing',
  );
});

/** `main` has moved on since `feature` left it. */
function withBranch() {
  const repo = withStorybookIn('.');
  repo.git('branch', '--move', 'main');
  const start = repo.git('rev-parse', 'HEAD');
  repo.write('colleague.css', '');
  const tip = repo.commit();
  repo.git('checkout', '--quiet', '-b', 'feature', start);
  repo.write('README.md', 'Mine');
  repo.commit();
  const clone = (...flags) => {
    repo.git('clone', '--quiet', ...flags, pathToFileURL(repo.root).href, '../clone');
    return join(repo.home, 'clone');
  };
  return { repo, start, tip, clone };
}

test('the base is the merge base, also in the middle of a merge', async () => {
  const { repo, start, tip } = withBranch();
  expect(await resolveBase(repo.root, 'main')).toEqual({ ref: 'main', commit: start, tip });
  repo.git('merge', '--quiet', '--no-commit', 'main');
  expect(await resolveBase(repo.root, 'main')).toEqual({ ref: 'main', commit: tip });
});

test('origin/main stands in for a main that is missing, or behind the branch', async () => {
  const { repo, start, tip, clone } = withBranch();
  const copy = clone();
  expect(await resolveBase(copy, 'main')).toEqual({ ref: 'origin/main', commit: start, tip });
  repo.git('-C', copy, 'branch', '--track', 'main', 'origin/main');
  repo.git('-C', copy, 'update-ref', 'refs/heads/main', start);
  repo.git('-C', copy, 'merge', '--quiet', 'origin/main');
  expect(await resolveBase(copy, 'main')).toEqual({ ref: 'origin/main', commit: tip });
});

test.each([[[]], [['--no-single-branch']]])(
  'a shallow clone %j is told what to fetch, and that is enough',
  async (flags) => {
    const { start, clone } = withBranch();
    const copy = clone('--depth=1', ...flags);
    const message = await resolveBase(copy, 'main').catch((error) => error.message);
    execSync(/`(git fetch .*?)`/.exec(message)[1], { cwd: copy, stdio: 'ignore' });
    expect(await resolveBase(copy, 'main')).toMatchObject({ commit: start });
  },
);

test('a pull request in CI is known by its branch, and a push to main by none', async () => {
  const { repo } = withBranch();
  onTestFinished(() => vi.unstubAllEnvs());
  repo.git('checkout', '--quiet', '--detach');
  vi.stubEnv('GITHUB_HEAD_REF', 'feature');
  expect(await changeUnderReview(repo.root, 'HEAD^1')).toMatchObject({ branch: 'feature' });
  vi.stubEnv('GITHUB_HEAD_REF', '');
  repo.git('checkout', '--quiet', 'main');
  expect(await changeUnderReview(repo.root, 'HEAD^1')).toBeNull();
});

/** Its install script writes the colour of a package, from a patch. */
async function installedColor(edit) {
  const repo = withStorybookIn('.');
  const scripts = { postinstall: 'node patch.cjs' };
  repo.write('.gitignore', 'node_modules');
  repo.write('package.json', JSON.stringify({ scripts }));
  repo.write('package-lock.json', '{ "lockfileVersion": 3, "packages": { "": {} } }');
  repo.write('patch.cjs', 'require("fs").cpSync("patches/ui.patch", "node_modules/ui/color")');
  repo.write('patches/ui.patch', 'navy');
  const commit = repo.commit();
  repo.write('node_modules/ui/color', 'borrowed');
  repo.write(...edit);
  const checkout = await checkOut(repo.root, commit, join(repo.home, 'base'));
  await providePackages(checkout, { say: () => undefined });
  return readFileSync(join(checkout.copy, 'node_modules/ui/color'), 'utf8');
}

test.each([
  ['patches/ui.patch', 'navy'],
  ['patches/new.patch', 'navy'],
  ['patch.cjs', 'navy'],
  ['README.md', 'borrowed'],
])('after an edit of %s, the base’s package is %s', { timeout: 60_000 }, async (file, color) => {
  expect(await installedColor([file, 'red'])).toBe(color);
});

test('the base has the ignored .env files', async () => {
  const repo = withStorybookIn('packages/ui');
  repo.write('.gitignore', '.env*');
  const commit = repo.commit();
  repo.write('packages/ui/.env.local', 'STORYBOOK_COLOR=navy');
  const project = join(repo.root, 'packages/ui');
  const checkout = await checkOut(project, commit, join(repo.home, 'base'));
  await copyIgnoredSettings(checkout);
  expect(readFileSync(join(checkout.copy, 'packages/ui/.env.local'), 'utf8')).toContain('navy');
});
