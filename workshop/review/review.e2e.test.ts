import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { renameSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../browser/launch-options.ts';
import { repository } from './fixtures/repository.ts';

type Summary = Record<string, { storyId: string; mode: string; error: string }[]>;

const repo = repository();
const scratch = join(repo.home, 'tmp');
const at = (file: string): string => join(repo.root, file);
const summary = (): Summary => JSON.parse(readFileSync(at('review/summary.json'), 'utf8'));
const short = (storyId: string): string => storyId.replace('components-', '');
const storiesIn = (list: string): string[] => [
  ...new Set(summary()[list]?.map(({ storyId }) => short(storyId))),
];
const bytes = (name: string): Buffer => readFileSync(at(`review/pictures/components-${name}.png`));
const leftovers = (): string[] => readdirSync(scratch).filter((name) => /review|playw/.test(name));

function addStories(name: string): void {
  cpSync(`workshop/review/fixtures/${name}.stories.tsx`, at(`stories/${name}.stories.tsx`));
}

function edit(file: string, from: string, to: string): void {
  repo.write(file, readFileSync(at(file), 'utf8').replace(from, to));
}

/** Runs the command in the test's repository, and interrupts it if it prints `stopAt`. */
function review(args: string[], stopAt?: string): Promise<{ code: number | null; said: string }> {
  const child = spawn(process.execPath, ['--import', 'tsx', 'workshop/review/cli.ts', ...args], {
    cwd: repo.root,
    env: { ...process.env, TMPDIR: scratch },
  });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text: Buffer) => {
      said += text;
      if (stopAt && said.includes(stopAt) && !child.killed) child.kill('SIGINT');
    });
  }
  return new Promise((done) => child.on('close', (code) => done({ code, said })));
}

beforeAll(() => {
  for (const path of ['.storybook', 'src', 'tools', 'workshop', 'package.json', 'tsconfig.json']) {
    cpSync(path, at(path), { recursive: true });
  }
  mkdirSync(scratch);
  // Package by package, so that the cache under node_modules is the test's own.
  mkdirSync(at('node_modules'));
  for (const name of readdirSync('node_modules').filter((each) => !each.startsWith('.'))) {
    symlinkSync(resolve('node_modules', name), at(`node_modules/${name}`), 'junction');
  }
  repo.write('.gitignore', '/node_modules\n/review\n');
  repo.write('stories/public/empty.json', '{}');
  addStories('Lamp');
  addStories('Tag');
  repo.commit();
});

beforeEach(() => {
  repo.git('checkout', '--quiet', '.');
  repo.git('clean', '--quiet', '--force');
});

afterAll(repo.remove);

test('an unchanged tree has no differences, and every mode is a picture of its own', async () => {
  const { code, said } = await review(['--base', 'HEAD', '--fail-on-change']);
  expect(said).toContain('0 changed, 0 added, 0 removed, 29 unchanged');
  expect(code).toBe(0);
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(leftovers()).toEqual([]);

  const modes = ['light', 'dark', 'narrow', 'rtl', 'forced-colors', 'hover.button', 'focus.button'];
  const distinct = new Set(modes.map((mode) => bytes(`lamp--off.${mode}`).toString('base64')));
  expect(distinct.size).toBe(modes.length);
  // The play has run, and a story's own direction holds.
  expect(bytes('lamp--on.light').equals(bytes('lamp--off.light'))).toBe(false);
  expect(bytes('lamp--mirrored.light').equals(bytes('lamp--off.rtl'))).toBe(true);
});

test('one pixel of padding and one step of colour are caught, in their stories alone', async () => {
  edit('stories/Tag.stories.tsx', 'paddingInline: 8', 'paddingInline: 9');
  edit('stories/Lamp.stories.tsx', '#303030', '#303031');
  edit('stories/Lamp.stories.tsx', 'const Mirrored', 'const Renamed');
  const { code } = await review(['--base', 'HEAD', '--fail-on-change']);
  expect(storiesIn('changed')).toEqual(['lamp--on', 'tag--padded']);
  expect(storiesIn('added')).toEqual(['lamp--renamed']);
  expect(storiesIn('removed')).toEqual(['lamp--mirrored']);
  expect(code).toBe(1);

  const again = await review(['--base', 'HEAD', '--only', 'tag']);
  expect(again.said).toContain('The pictures of HEAD are in the cache.');
  expect(storiesIn('changed')).toEqual(['tag--padded']);
  expect(storiesIn('unchanged')).toEqual(['tag--tall']);
  expect(again.code).toBe(0);
});

test('a failing story has no picture, and the sheet works from wherever it is moved', async () => {
  addStories('Faulty');
  const { code } = await review(['--only', 'Faulty', '--only', 'Tag']);
  expect(summary().failed?.map(({ error }) => error)).toEqual([
    'The play gave up.',
    'The render gave up.',
    expect.stringContaining('It should end with data-state="hidden"'),
  ]);
  expect(storiesIn('uncompared')).toEqual(['faulty--sound', 'tag--padded', 'tag--tall']);
  expect(code).toBe(1);

  renameSync(at('review'), join(repo.home, 'unzipped'));
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(repo.home, 'unzipped/index.html')).href);
  const card = page.getByRole('group', { name: 'Faulty, </script><img src=x> stays text, Dark' });
  await card.getByRole('button', { name: 'Approve' }).click();
  await card.getByRole('img').evaluate((image: HTMLImageElement) => image.decode());
  await page.reload();
  await card.getByRole('button', { name: 'Approve', pressed: true }).waitFor();
  expect(await page.getByText('The top 2400 px of 3034.').count()).toBe(5);
});

test.each(['Building Storybook', 'Photographing'])('cleans up if stopped at %s', async (stage) => {
  repo.write('review/earlier.txt', '');
  const { code, said } = await review(['--base', 'HEAD'], stage);
  expect(said).toContain('Interrupted');
  expect(code).toBe(130);
  expect(leftovers()).toEqual([]);
  expect(existsSync(at('review/earlier.txt'))).toBe(true);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a Storybook that does not build is explained', async () => {
  edit('stories/Tag.stories.tsx', 'export default', "import './missing.css';\nexport default");
  const { code, said } = await review([]);
  expect(said).toMatch(/Storybook did not build[^]*missing\.css/);
  expect(code).toBe(2);
  expect(leftovers()).toEqual([]);
});
