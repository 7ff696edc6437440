import axe from 'axe-core';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Frame, type Page } from 'playwright';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { serve } from '../review/camera/serve.ts';
import { readStories } from '../review/storybook.ts';

const folder = mkdtempSync(join(tmpdir(), 'docs-test-'));
const build = spawnSync('npm', ['run', 'build-storybook', '--', '-o', folder], {
  encoding: 'utf8',
  env: { ...process.env, NODE_ENV: 'production' },
});
if (build.status !== 0) throw new Error(build.stdout + build.stderr);

const stories = await readStories(folder);
const components = [...new Set(stories.map(({ component }) => component))];
const browser = await chromium.launch(launchOptions());

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

async function open(query: string): Promise<{ page: Page; docs: Frame }> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  await page.goto(`${await serve(page, folder)}/index.html${query}`);
  const frame = await page.waitForSelector('#storybook-preview-iframe');
  const docs = await frame.contentFrame();
  if (!docs) throw new Error('Storybook has no preview.');
  await docs.getByRole('heading', { level: 1 }).waitFor();
  return { page, docs };
}

async function violations(docs: Frame): Promise<string[]> {
  await docs.evaluate(axe.source);
  const results: axe.AxeResults = await docs.evaluate('axe.run("main.docs")');
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function overflowAt320(page: Page, docs: Frame): Promise<number> {
  await page.setViewportSize({ width: 320, height: 720 });
  await docs.waitForFunction(() => innerWidth === 320);
  return docs.evaluate(() => document.documentElement.scrollWidth - innerWidth);
}

test('Storybook builds with no warning', () => {
  expect(build.stderr).toBe('');
  expect(build.stdout).not.toMatch(/\bwarn/i);
});

test('it opens on the welcome page, which leads to every component', async () => {
  const { page, docs } = await open('');
  for (const name of components) await docs.getByRole('link', { name, exact: true }).waitFor();
  expect(await violations(docs)).toEqual([]);
  await docs.getByRole('link', { name: 'Tokens' }).click();
  await page.waitForURL(/tokens--overview/);
});

test.each(['light', 'dark'])('the tokens page shows every token, in %s', async (theme) => {
  const { page, docs } = await open(`?path=/docs/tokens--overview&globals=theme:${theme}`);
  expect(await docs.locator('html').getAttribute('data-theme')).toBe(theme);
  const declared = new Set(
    readFileSync('src/styles/tokens.css', 'utf8').match(/--cw-[\w-]+(?=:)/g),
  );
  declared.delete('--cw-color-scheme');
  const listed = await docs.getByRole('rowheader').getByRole('code').allTextContents();
  expect(new Set(listed)).toEqual(declared);
  expect(await docs.getByText('fails AA').count()).toBe(0);
  expect(await violations(docs)).toEqual([]);
  expect(await overflowAt320(page, docs)).toBe(0);
});

test.each(components)('the page of %s is whole, and leaves the reader alone', async (name) => {
  const own = stories.filter(({ component }) => component === name);
  const { page, docs } = await open(`?path=/docs/${own[0]?.storyId.split('--')[0]}--overview`);

  const link = docs.getByRole('link', { name: 'See all its states' });
  await link.focus();
  await link.evaluate((element) => {
    const note = (event: Event): void => element.setAttribute('data-disturbed', event.type);
    element.addEventListener('blur', note);
    for (const each of [window, parent]) each.addEventListener('scroll', note);
  });
  await docs.locator('[aria-busy="true"].docs-tile').first().waitFor({ state: 'detached' });
  expect(await link.getAttribute('data-disturbed')).toBeNull();

  const tiles = await docs.locator('.docs-tile').evaluateAll((all) =>
    all.map((tile) => ({
      path: tile.querySelector('a')?.search,
      says: tile.querySelector('.docs-state')?.textContent,
      shows: tile.querySelector('[data-state]')?.getAttribute('data-state') ?? tile.textContent,
    })),
  );
  expect(tiles.filter(({ says, shows }) => says !== shows)).toEqual([]);
  expect(new Set(tiles.map(({ path }) => path))).toEqual(
    new Set(own.map(({ storyId }) => `?path=/story/${storyId}`)),
  );

  expect(await docs.locator('.docs-still :is([id], [for])').count()).toBe(0);

  expect(await docs.locator('.docs-lead').textContent()).not.toBe('');
  const props = docs.getByRole('table', { name: 'Props', exact: true });
  const described = await props.locator('td:last-child').allTextContents();
  expect(described).not.toEqual([]);
  expect(described).not.toContain('');
  expect(await props.textContent()).not.toContain('aria-busy');
  expect(await docs.getByRole('main').textContent()).not.toContain('src/index.ts');
  expect(await violations(docs)).toEqual([]);
  expect(await overflowAt320(page, docs)).toBe(0);
});
