import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkOut, resolveBase } from './base.ts';
import { repository, type Repository } from './fixtures/repository.ts';

function withWorkshopIn(folder: string): Repository {
  const repo = repository();
  onTestFinished(repo.remove);
  repo.write(join(folder, 'README.md'), 'Before the workshop');
  repo.commit();
  repo.write(join(folder, '.storybook/main.ts'), 'committed');
  repo.write(join(folder, 'workshop/index.ts'), '');
  repo.commit();
  return repo;
}

test.each([
  ['mian', 'Git knows no branch, tag or commit "mian"'],
  ['--all', 'Git knows no branch, tag or commit "--all"'],
  ['HEAD~1', 'has no workshop to compare with'],
])('says what is wrong with the base %s', async (ref, message) => {
  await expect(resolveBase(withWorkshopIn('.').root, ref)).rejects.toThrow(message);
});

test('says so outside a repository', async () => {
  await expect(resolveBase(withWorkshopIn('.').home, 'HEAD')).rejects.toThrow('a git repository');
});

test.each(['.', 'packages/ui'])('checks out a project in %s, and git sees nothing', async (at) => {
  const repo = withWorkshopIn(at);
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

  expect(readFileSync(join(repo.home, 'base/.storybook/main.ts'), 'utf8')).toBe('committed');
  expect(state()).toEqual(before);
});
