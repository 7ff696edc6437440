import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  symlinkSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../browser/launch-options.ts';
import { readJson, workshop } from '../fixtures/command.ts';
import { repository } from './fixtures/repository.ts';

// A workspace with hoisted packages, whose Storybook is in a subfolder and has no workshop in it.
const repo = repository();
const project = join(repo.root, 'packages/ui');
const scratch = join(repo.home, 'tmp');
const at = (file) => join(project, file);
const write = (file, text) => repo.write(`packages/ui/${file}`, text);
const edit = (file, from, to) => write(file, readFileSync(at(file), 'utf8').replace(from, to));
const addStories = (name) =>
  cpSync(`workshop/review/fixtures/${name}.stories.tsx`, at(`${name}.stories.tsx`));

const summary = () => readJson(at('review/summary.json'));
const storiesIn = (list) => [
  ...new Set(summary()[list].map(({ storyId }) => storyId.replace('components-', ''))),
];
const bytes = (name) => readFileSync(at(`review/pictures/components-${name}.png`));
const leftovers = () => readdirSync(scratch).filter((name) => /workshop|playw/.test(name));

const review = (args, onOutput) =>
  workshop(project, ['review', ...args], { env: { TMPDIR: scratch }, onOutput });

async function openSheet(folder) {
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  return page;
}

let start;

beforeAll(() => {
  mkdirSync(scratch);
  // Package by package, so that the cache under node_modules is the test's own.
  mkdirSync(join(repo.root, 'node_modules'));
  for (const name of readdirSync('node_modules').filter((each) => !each.startsWith('.'))) {
    symlinkSync(resolve('node_modules', name), join(repo.root, 'node_modules', name), 'junction');
  }
  repo.write('.gitignore', 'node_modules\nreview\n.env\n');
  write('.env', 'STORYBOOK_FRUIT=figs');
  write('package.json', '{ "type": "module" }');
  write('tsconfig.json', '{ "compilerOptions": { "jsx": "react-jsx" } }');
  write(
    '.storybook/main.js',
    'export default { framework: "@storybook/react-vite", stories: ["../*.stories.tsx"] }',
  );
  const modes = [
    { name: 'light' },
    { name: 'dark', globals: { theme: 'dark' } },
    { name: 'narrow', viewport: { width: 320 } },
  ];
  write('workshop.config.js', `export default ${JSON.stringify({ modes })}`);
  for (const name of ['Lamp', 'Tag', 'Moving']) addStories(name);
  start = repo.commit();
});

beforeEach(() => {
  repo.git('checkout', '--quiet', '--force', '--detach', start);
  repo.git('clean', '--quiet', '--force', '-d');
});

afterAll(repo.remove);

test('with no edit there is no difference, and every mode is a picture of its own', async () => {
  write('review/mine.txt', '');
  const { code, said } = await review(['--base', 'HEAD', '--fail-on-change']);
  expect(said).toContain('0 changed, 0 added, 0 removed');
  expect(code).toBe(0);
  expect([repo.git('status', '--porcelain'), leftovers()]).toEqual(['', []]);
  expect(existsSync(at('review/mine.txt'))).toBe(true);

  const modes = ['light', 'dark', 'narrow', 'hover.button', 'focus.button'];
  const distinct = new Set(modes.map((mode) => bytes(`lamp--off.${mode}`).toString('base64')));
  expect(distinct.size).toBe(modes.length);
  // The play has run, a story's own globals hold, and a tall story is whole.
  expect(bytes('lamp--on.light').equals(bytes('lamp--off.light'))).toBe(false);
  expect(bytes('lamp--always-dark.light').equals(bytes('lamp--off.dark'))).toBe(true);
  expect(PNG.sync.read(bytes('tag--tall.light')).height).toBeGreaterThan(3000);
});

test('the cache saves building the base, and never makes a difference', async () => {
  const args = ['--base', 'HEAD', '--only', 'components-tag--padded', '--fail-on-change'];
  // As with a font that is installed, both sides now look another way, and no commit says so.
  onTestFinished(() => write('.env', 'STORYBOOK_FRUIT=figs'));
  write('.env', 'STORYBOOK_FRUIT=dates');
  expect(await review(args)).toEqual({
    code: 0,
    said: expect.stringContaining('Building the Storybook of HEAD'),
  });
  expect(await review(args)).toEqual({
    code: 0,
    said: expect.stringContaining('The pictures of HEAD were in the cache.'),
  });
});

test('a pixel of padding, a step of colour and a dialog’s title are caught, in their stories alone', async () => {
  edit('Tag.stories.tsx', 'paddingInline: 8', 'paddingInline: 9');
  edit('Lamp.stories.tsx', '#303030', '#303031');
  edit('Lamp.stories.tsx', 'Rename the lamp', 'Rename the light');
  edit('Lamp.stories.tsx', 'const AlwaysDark', 'const Renamed');
  edit('Tag.stories.tsx', 'Tall: StoryObj = {', "$& tags: ['!test'],");
  const { code } = await review(['--base', 'HEAD', '--fail-on-change']);
  expect(storiesIn('changed')).toEqual(['lamp--on', 'lamp--in-a-dialog', 'tag--padded']);
  expect(storiesIn('added')).toEqual(['lamp--renamed']);
  // Moving has such a pane too, but no edit reaches it.
  expect(storiesIn('uncompared')).toEqual(['lamp--long']);
  expect(storiesIn('removed')).toEqual(['lamp--always-dark', 'tag--tall']);
  expect(code).toBe(1);

  for (const part of '12')
    await review(['--base', 'HEAD', '--fail-on-change', '--shard', `${part}/2`, '--out', part]);
  expect((await workshop(project, ['merge', '1', '2', '--out', 'all'])).code).toBe(1);
  expect(readJson(at('all/summary.json'))).toEqual(summary());
});

test('with the workflow’s command, verdicts carry to the next run and decide its exit code', async () => {
  const args = ['review', '--base', 'HEAD^1', '--only', 'Tag', '--verdicts', 'verdicts.json'];
  const env = { TMPDIR: scratch, GITHUB_HEAD_REF: 'wider-tags' };
  const inCi = (out) => workshop(project, [...args, '--out', out], { env });
  edit('Tag.stories.tsx', 'paddingInline: 8', 'paddingInline: 9');
  repo.commit();
  write('verdicts.json', '{ "version": 2, "verdicts": {} }');
  expect(await inCi('first')).toEqual({
    code: 1,
    said: expect.stringContaining('3 differences lack approval'),
  });

  const page = await openSheet(at('first'));
  const exportVerdicts = async () => {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export verdicts' }).click();
    await (await download).saveAs(at('verdicts.json'));
  };
  await page.getByRole('button', { name: 'Approve story: Tag, Padded' }).click();
  await page.getByRole('button', { name: 'Show 3 unchanged pictures' }).click();
  const unchanged = page.getByRole('group', { name: 'Tag, Tall, dark' });
  await unchanged.getByRole('button', { name: 'Needs change' }).click();
  await page.keyboard.type('Too tall.');
  await exportVerdicts();
  expect(await inCi('second')).toEqual({
    code: 1,
    said: expect.stringContaining('1 change is requested.\n  Tag, Tall, dark'),
  });

  // The first sheet was made with no verdicts, so what its copy shows has come from the browser.
  cpSync(at('first'), at('elsewhere'), { recursive: true });
  await page.goto(pathToFileURL(at('elsewhere/index.html')).href);
  expect(await page.getByRole('status', { name: 'Sign-off' }).textContent()).toContain(
    '1 change requested',
  );
  await unchanged.getByRole('button', { name: 'Withdraw' }).click();
  await exportVerdicts();
  expect((await inCi('third')).code).toBe(0);
  expect(readFileSync(at('third/summary.md'), 'utf8')).toMatch(/^## Design review: all approved/);

  edit('Tag.stories.tsx', 'paddingInline: 9', 'paddingInline: 10');
  expect((await inCi('fourth')).code).toBe(1);
});

test('a failing story has no picture, and the sheet works from wherever it is moved', async () => {
  addStories('Faulty');
  const { code } = await review(['--only', 'Faulty']);
  expect(summary().failed.map(({ error }) => error)).toEqual([
    'The play gave up.',
    'The render gave up.',
    expect.stringContaining('It should end with data-state="hidden"'),
  ]);
  expect(storiesIn('uncompared')).toEqual(['faulty--sound']);
  expect(code).toBe(1);

  const { file } = summary().uncompared.find(({ mode }) => mode === 'dark');
  const { width } = PNG.sync.read(readFileSync(at(`review/${file}`)));
  renameSync(at('review'), join(repo.home, 'unzipped'));
  const page = await openSheet(join(repo.home, 'unzipped'));
  const card = page.getByRole('group', { name: 'Faulty, </script><img src=x> stays text, dark' });
  await card.scrollIntoViewIfNeeded();
  expect(
    await card.getByRole('img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
  ).toBe(width);
});

test.each(['Building Storybook', 'Photographing'])('cleans up if stopped at %s', async (stage) => {
  write('review/earlier.txt', '');
  const stop = (said, child) => said.includes(stage) && !child.killed && child.kill('SIGINT');
  expect(await review(['--base', 'HEAD'], stop)).toEqual({
    code: 130,
    said: expect.stringContaining('Interrupted'),
  });
  expect([repo.git('status', '--porcelain'), leftovers()]).toEqual(['', []]);
  expect(existsSync(at('review/earlier.txt'))).toBe(true);
});

test.each([
  ['MDX', "import Note from './note.mdx';", '<Note />'],
  ['a doc block', "import { Markdown } from '@storybook/blocks';", '<Markdown>Figs</Markdown>'],
])('a story that imports %s is built with the docs', async (_, imports, drawn) => {
  write('note.mdx', '# Figs\n\nThey are *ripe*.');
  write('Note.stories.tsx', `${imports} export default {}; export const Ripe = () => ${drawn};`);
  const main = { framework: '@storybook/react-vite', addons: ['@storybook/addon-docs'] };
  write(
    'docs/main.js',
    `export default ${JSON.stringify({ ...main, stories: ['../Note.*.tsx'] })}`,
  );
  const { code, said } = await review(['--config-dir', 'docs']);
  expect(said).toMatch(/Building Storybook from docs.\n.*built again with its docs/);
  expect([code, storiesIn('uncompared')]).toEqual([0, ['note--ripe']]);
});

test('a Storybook that does not build is explained', async () => {
  edit('Tag.stories.tsx', 'export default', "import './missing.css';\nexport default");
  const { code, said } = await review([]);
  expect(said).toMatch(/Storybook did not build[^]*missing\.css/);
  expect([code, leftovers()]).toEqual([2, []]);
});
