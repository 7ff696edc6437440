import { readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repository, type Repository } from './fixtures/repository.ts';
import { checkOut, missingFromCheckout, resolveBase } from './git.ts';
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

test('names the submodules and LFS files that a base would lack', async () => {
  const repo = withStorybookIn('.');
  const missing = async () => missingFromCheckout(repo.root, await resolveBase(repo.root, 'HEAD'));
  expect(await missing()).toEqual([]);
  repo.write('art/.gitattributes', '*.psd filter=lfs');
  repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.commit()},icons`);
  repo.git('commit', '--message', 'Add a submodule');
  expect(await missing()).toEqual([
    expect.stringContaining('without its submodules: icons'),
    expect.stringContaining('without its Git LFS files'),
  ]);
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
