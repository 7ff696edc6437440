import { readdirSync, readFileSync } from 'node:fs';
import type { Frame } from 'playwright';
import { describe, expect, test } from 'vitest';
import { mixesIn, pairsAmong } from '../docs/tokens/pairs.ts';
import { messagesOutOfView, overflowAt320, pairsNotAmong, violations } from './measure.ts';
import { chooseInToolbar, components, openDocs, overviewOf, storiesOf } from './window.ts';
import { newPage, redraw, root, tilesPlayed, windowOn } from './window.ts';

const sources = (ending: RegExp): string =>
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => ending.test(path))
    .map((path) => readFileSync(`src/${path}`, 'utf8'))
    .join('\n');

const OUR_TYPES = new Set(sources(/\.tsx?$/).match(/(?<=^(export )?(type|interface) )\w+/gm));
const COLORS = new Set(sources(/tokens\.css$/).match(/(?<=--cw-color-)(?!scheme)[\w-]+(?=:)/g));
const MIXES = mixesIn(sources(/\.css$/));
const asCss = (name: string): string => MIXES.get(name) ?? `var(--cw-color-${name})`;
const PAIRS = pairsAmong([...COLORS, ...MIXES.keys()]).map(({ front, back }) => ({
  front: asCss(front),
  back: asCss(back),
}));

const failures = (preview: Frame): Promise<string[]> =>
  preview.locator('.docs-tile', { hasText: 'This story failed' }).allTextContents();

/** Waits for the tiles, and gives the event by which they moved the reader's focus or place. */
async function disturbanceWhilePlaying(preview: Frame): Promise<string | null> {
  const link = preview.getByRole('link', { name: 'See all its states' });
  await link.focus();
  await link.evaluate((element) => {
    const note = (event: Event): void => element.setAttribute('data-disturbed', event.type);
    element.addEventListener('blur', note);
    for (const each of [window, parent]) each.addEventListener('scroll', note);
  });
  await tilesPlayed(preview);
  return link.getAttribute('data-disturbed');
}

/** Runs the page's clock on, so that the limit of a play that never ends is not waited out. */
async function hurryToFirstFailure(preview: Frame): Promise<void> {
  await preview.locator('.docs-tile').first().waitFor();
  while ((await failures(preview)).length === 0) await preview.page().clock.runFor(500);
}

describe('a component’s page', () => {
  test.for(components)('of %s is whole, and leaves the reader alone', async (name, t) => {
    const opened = await openDocs(overviewOf(name), t);
    const { page, preview } = opened;
    expect(await disturbanceWhilePlaying(preview)).toBeNull();

    expect(await failures(preview)).toEqual([]);
    const tiles = await preview.locator('.docs-tile').evaluateAll((all) =>
      all.map((tile) => ({
        path: new URLSearchParams(tile.querySelector('a')?.search).get('path'),
        isAsSaid: !!tile.querySelector(
          `[data-state="${tile.querySelector('.docs-state')?.textContent}"]`,
        ),
      })),
    );
    expect(new Set(tiles)).toEqual(
      new Set(storiesOf(name).map(({ id }) => ({ path: `/story/${id}`, isAsSaid: true }))),
    );
    expect(await messagesOutOfView(preview)).toEqual([]);
    expect(await pairsNotAmong(preview, PAIRS)).toEqual([]);
    expect(await preview.locator('.docs-copy :is([id], [for])').count()).toBe(0);

    expect(await preview.locator('.docs-lead').textContent()).not.toBe('');
    const props = preview.getByRole('table', { name: 'Props', exact: true });
    const described = await props.locator('td:last-child').allTextContents();
    expect(described).not.toEqual([]);
    expect(described).not.toContain('');
    expect(await props.textContent()).not.toContain('aria-busy');
    const named = (await props.locator('.docs-type').allTextContents())
      .join(' ')
      .match(/\b[A-Z]\w*/g);
    const linked = await props.locator('.docs-type a').allTextContents();
    expect((named ?? []).filter((type) => OUR_TYPES.has(type) && !linked.includes(type))).toEqual(
      [],
    );
    expect(await preview.getByRole('main').textContent()).not.toContain('src/index.ts');
    expect(await violations(preview)).toEqual([]);
    expect(await overflowAt320(opened)).toBe(0);
    expect(page.url()).toContain(overviewOf(name));
  });

  test.for(components)('of %s passes every play in dark and right to left', async (name, t) => {
    const { preview } = await openDocs(`${overviewOf(name)}&globals=theme:dark;direction:rtl`, t);
    await tilesPlayed(preview);
    expect(await failures(preview)).toEqual([]);
    expect(await preview.locator('.docs-copy [dir=rtl]').count()).toBeGreaterThan(0);
  });

  test('shows a portal and a dialog, and fails only the plays that fail', async (t) => {
    const page = await newPage(t);
    await page.clock.install();
    await page.goto(`${root}${overviewOf('Fixtures/Odd')}&globals=direction:rtl`);
    const { preview } = await windowOn(page);
    const [disturbance] = await Promise.all([
      disturbanceWhilePlaying(preview),
      hurryToFirstFailure(preview),
    ]);
    expect(disturbance).toBeNull();
    expect(await failures(preview)).toEqual([
      expect.stringMatching(/^Endless.*did not end/),
      expect.stringMatching(/^Fails Right To Left.*expected 'rtl' to be 'ltr'/),
    ]);
    expect(await preview.locator('.docs-copy [role=status]:visible').allTextContents()).toEqual([
      'It cannot be brought back.',
      'Saved.',
    ]);
    expect(await messagesOutOfView(preview)).toEqual([]);
  });

  test('says so if the frame that plays its stories does not load', async (t) => {
    const page = await newPage(t);
    await page.clock.install();
    await page.route(/instrument=false/, (route) => route.abort());
    await page.goto(root + overviewOf('ModeToggle'));
    const { preview } = await windowOn(page);
    await preview.getByTitle('Plays the stories for this page').waitFor({ state: 'attached' });
    await page.clock.runFor(61_000);
    await preview.getByText('did not load').last().waitFor();
    await tilesPlayed(preview);
    expect(await preview.getByText('did not load').count()).toBe(storiesOf('ModeToggle').length);
  });

  test('keeps its place for Back, and its theme for a new tab', async (t) => {
    const opened = await openDocs(overviewOf('Books'), t);
    const { page, preview } = opened;
    await chooseInToolbar(page, 'Theme', 'Dark');
    await preview.locator('html[data-theme=dark]').waitFor();
    await tilesPlayed(preview);
    const link = preview.locator('.docs-tile').last().getByRole('link');
    await link.scrollIntoViewIfNeeded();
    const place = await link.boundingBox();
    expect(await preview.evaluate(() => scrollY)).toBeGreaterThan(900);

    await redraw(opened, () => link.click());
    await page.goBack();
    await link.waitFor();
    await expect.poll(() => link.boundingBox(), { timeout: 10_000 }).toEqual(place);

    // As Storybook does for a reader who goes back before the play has ended.
    await Promise.all([
      page.waitForEvent('framenavigated'),
      preview.evaluate(() => location.reload()),
    ]);
    await link.waitFor();
    await tilesPlayed(preview);
    await expect.poll(() => link.boundingBox(), { timeout: 10_000 }).toEqual(place);

    const opening = page.context().waitForEvent('page');
    await link.click({ modifiers: ['ControlOrMeta'] });
    const tab = await windowOn(await opening);
    await tab.preview.locator('#storybook-root [data-state]').first().waitFor();
    expect(await tab.preview.locator('html').getAttribute('data-theme')).toBe('dark');
  });
});
