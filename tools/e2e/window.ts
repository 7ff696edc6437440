import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Frame, type Locator, type Page } from 'playwright';
import { afterAll, type TestContext } from 'vitest';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import type { Story } from '../../workshop/contract/story.ts';
import { installedStorybook } from '../../workshop/storybook/builder.ts';
import { openSource } from '../../workshop/storybook/source.ts';

const folder = mkdtempSync(join(tmpdir(), 'storybook-test-'));
export const build = spawnSync(
  process.execPath,
  [installedStorybook(process.cwd()).program, 'build', '--quiet', '-o', folder],
  { encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production', WITH_FIXTURES: 'true' } },
);
if (build.status !== 0) throw new Error(build.stdout + build.stderr);

const source = await openSource(folder);
const browser = await chromium.launch(launchOptions());
afterAll(async () => {
  await browser.close();
  source.close();
  rmSync(folder, { recursive: true });
});

export const root = new URL('.', source.stories[0]?.url).href;

export const components = [
  ...new Set(
    source.stories
      .filter(({ title }) => title.startsWith('Components/'))
      .map(({ component }) => component),
  ),
];

export const storiesOf = (name: string): Story[] =>
  source.stories.filter(({ component }) => component === name);

export const overviewOf = (name: string): string =>
  `?path=/docs/${storiesOf(name)[0]?.id.split('--')[0]}--overview`;

export interface StorybookWindow {
  page: Page;
  preview: Frame;
  /** The addon panel under a story. */
  panel: Locator;
}

export async function windowOn(page: Page): Promise<StorybookWindow> {
  const preview = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
  if (!preview) throw new Error('Storybook has no preview.');
  return { page, preview, panel: page.locator('#storybook-panel-root') };
}

/** A blank page, until the test ends. */
export async function newPage(test: TestContext): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  test.onTestFinished(() => context.close());
  context.setDefaultTimeout(120_000);
  return context.newPage();
}

/** Storybook's window at an address such as `?path=/story/…`, until the test ends. */
export async function open(query: string, test: TestContext): Promise<StorybookWindow> {
  const page = await newPage(test);
  await page.goto(root + query);
  return windowOn(page);
}

export async function openDocs(query: string, test: TestContext): Promise<StorybookWindow> {
  const opened = await open(query, test);
  await opened.preview.getByRole('heading', { level: 1 }).first().waitFor();
  return opened;
}

export const tilesPlayed = (preview: Frame): Promise<void> =>
  preview
    .locator('.docs-tile[aria-busy="true"]')
    .first()
    .waitFor({ state: 'detached', timeout: 0 });

export const showPanel = ({ panel }: StorybookWindow, name: string): Promise<void> =>
  panel.getByRole('tab', { name: new RegExp(`^${name}`) }).click();

/** Does something in the window, and waits until the preview has sent this event. */
export async function until(
  event: string,
  { preview }: StorybookWindow,
  act: () => Promise<unknown>,
): Promise<void> {
  const heard = await preview.evaluateHandle((name) => {
    const state = { isSent: false };
    Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__').once(name, () => (state.isSent = true));
    return state;
  }, event);
  await act();
  await preview.waitForFunction(({ isSent }) => isSent, heard);
}

/** Does something in the window, and waits until the story has been drawn again. */
export const redraw = (opened: StorybookWindow, act: () => Promise<unknown>): Promise<void> =>
  until('storyFinished', opened, act);

/** Opens a story, and waits until its play is over. */
export async function openStory(id: string, test: TestContext): Promise<StorybookWindow> {
  const opened = await open(`?path=/story/${id}`, test);
  await opened.preview.waitForFunction(() =>
    Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__')?.last('storyFinished'),
  );
  return opened;
}

/** Goes to another story of the same component, by the sidebar. */
export async function goTo(opened: StorybookWindow, { id }: Story): Promise<void> {
  if (new URL(opened.page.url()).searchParams.get('path') === `/story/${id}`) return;
  await redraw(opened, () => opened.page.locator(`a[id="${id}"]`).click());
}

export async function chooseInToolbar(page: Page, menu: string, item: string): Promise<void> {
  await page.getByTitle(menu, { exact: true }).click();
  await page.getByTestId('tooltip').getByText(item, { exact: true }).click();
}
