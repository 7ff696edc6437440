// The installed command, with no configuration, on a Storybook 10 that has no React story in it.
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { appWith } from './support/install.ts';
import { npm, run } from './support/run.ts';

interface Report {
  stories: { id: string; findings: { rule: string; severity: string }[] }[];
}

let project: string;

const read = (file: string): Promise<string> => readFile(join(project, file), 'utf8');
const git = (...args: string[]): Promise<string> =>
  run(project, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
const workshop = (...args: string[]): Promise<string> =>
  npm(project, 'exec', '--no', '--', 'component-workshop', ...args);

beforeAll(async () => {
  project = await appWith(inject('tarball'), 'storybook@10', '@storybook/html-vite@10', 'vite@7');
  await cp(join(import.meta.dirname, 'command-project'), project, { recursive: true });
  await writeFile(join(project, '.gitignore'), 'node_modules');
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'Start');
});

test('check passes what is right, and fails what is wrong', async () => {
  await expect(workshop('check')).rejects.toThrow('5 stories: 2 failed, 3 passed');
  const { stories }: Report = JSON.parse(await read('check-report/report.json'));
  const errors = stories.map(({ id, findings }) => [
    id,
    ...findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule),
  ]);
  expect(errors).toEqual([
    ['lamp--in-a-dialog'],
    ['lamp--on-a-phone'],
    ['lamp--spies-on-an-event'],
    ['lamp--for-the-pointer', 'pointer-only'],
    ['lamp--wrong-play', 'play-failed'],
  ]);
  // Storybook's warnings about its own code are no story's fault.
  const rules = stories.flatMap(({ findings }) => findings.map(({ rule }) => rule));
  expect(rules).not.toContain('console-message');
});

test('review finds the one story that has changed', async () => {
  const stories = await read('lamp.stories.js');
  await writeFile(join(project, 'lamp.stories.js'), stories.replace('Rename it', 'Name it'));
  await expect(workshop('review', '--base', 'HEAD')).rejects.toThrow('1 story failed');
  const { changed }: { changed: { storyId: string }[] } = JSON.parse(
    await read('review/summary.json'),
  );
  expect(new Set(changed.map(({ storyId }) => storyId))).toEqual(new Set(['lamp--in-a-dialog']));
});
