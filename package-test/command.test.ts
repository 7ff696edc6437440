// The installed command, Node entry and addon, on a Storybook 10 that has no React story in it.
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { startDevServer } from '../workshop/addon/fixtures/dev-server.ts';
import { openPanel } from '../workshop/addon/fixtures/window.ts';
import { launchOptions } from '../workshop/browser/launch-options.ts';
import { appWith } from './support/install.ts';
import { npm, run, tool } from './support/run.ts';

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

test('the Node entry is typed, with no package but its own', async () => {
  const script = `import { check, review } from 'component-workshop/node';
    const cause: string | undefined = (await check({ only: 'Lamp' })).stories[0]?.findings[0]?.cause;
    const changed: number = (await review({ base: 'main' })).changed.length;
    // @ts-expect-error There is no such check.
    await check({ checks: ['ax'] });`;
  await writeFile(join(project, 'script.ts'), script);
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--typeRoots', 'none'];
  await tool(project, 'tsc', ...flags, 'script.ts');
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

test('the addon shows a ring that has been broken, and clears it once it is fixed', async () => {
  const server = await startDevServer(project);
  onTestFinished(() => void server.process.kill());
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const address = `${server.url}?path=/story/lamp--on-a-phone`;
  const { page, panel, canvas, press } = await openPanel(await browser.newPage(), address);
  const mark = page
    .locator('[data-item-id="lamp--on-a-phone"]')
    .getByRole('button', { name: /status: error/i });
  await panel.getByRole('checkbox', { name: 'Check on save' }).check();
  await panel.getByText('Passed', { exact: true }).waitFor();

  const css = await read('lamp.css');
  await writeFile(join(project, 'lamp.css'), css.replace('#1d3fbb', '#e2e2e2'));
  await press(/focus-ring-faint/);
  await panel.getByText('--ring: #e2e2e2').waitFor();
  await canvas.locator('[data-workshop-marks=outline] > div').waitFor();
  await mark.waitFor();

  await writeFile(join(project, 'lamp.css'), css);
  await panel.getByText('Passed', { exact: true }).waitFor();
  await mark.waitFor({ state: 'detached' });
});
