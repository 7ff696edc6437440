import { expect, test } from 'vitest';
import { chooseInToolbar, components, goTo, openStory, showPanel, storiesOf } from './window.ts';
import { until } from './window.ts';
import type { StorybookWindow } from './window.ts';

/** Waits until the play has paused with fewer steps to go, or has ended. Gives which. */
async function nextStop({ page }: StorybookWindow, stepsLeft: number): Promise<number | string> {
  const stop = await page.waitForFunction((before) => {
    const panel = document.querySelector('#storybook-panel-root');
    const status = panel?.querySelector('[aria-label="Status of the test run"]')?.textContent;
    const left = panel?.querySelectorAll('[data-testid=icon-waiting]').length ?? 0;
    const isPaused = panel?.querySelector('[aria-label="Go forward"]:enabled') && left > 0;
    if (isPaused) return left < before && left;
    if (status === 'Fail') return panel?.querySelector('pre')?.textContent ?? status;
    // Until the first pause, the status is still that of the run before.
    return before < Infinity && status === 'Pass' && status;
  }, stepsLeft);
  return (await stop.jsonValue()) || 'Fail';
}

const press = ({ panel }: StorybookWindow, name: string): Promise<void> =>
  panel.locator(`button[aria-label="${name}"]`).click();

async function stepThrough(opened: StorybookWindow): Promise<string> {
  await press(opened, 'Go to start');
  return stepToEnd(opened);
}

async function stepToEnd(opened: StorybookWindow): Promise<string> {
  let stop = await nextStop(opened, Infinity);
  while (typeof stop === 'number') {
    await press(opened, 'Go forward');
    stop = await nextStop(opened, stop);
  }
  return stop;
}

test.for(components)(
  'every play of %s passes one step at a time',
  { timeout: 900_000 },
  async (name, t) => {
    const stories = storiesOf(name);
    const opened = await openStory(stories[0]?.id ?? '', t);
    await showPanel(opened, 'Interactions');
    for (const story of stories) {
      await goTo(opened, story);
      t.expect.soft(await stepThrough(opened), story.id).toBe('Pass');
    }
  },
);

test('a paused play stays paused through a change of theme, and then passes', async (t) => {
  const opened = await openStory('components-modetoggle--reports-each-press', t);
  const { page, panel, preview } = opened;
  await showPanel(opened, 'Interactions');
  await press(opened, 'Go to start');
  const stepsLeft = Number(await nextStop(opened, Infinity));
  await press(opened, 'Go forward');
  await nextStop(opened, stepsLeft);

  await until('forceRemount', opened, () => chooseInToolbar(page, 'Theme', 'Dark'));
  await preview.locator('html[data-theme=dark]').waitFor();
  await panel.getByLabel('Status of the test run').getByText('Runs').waitFor();
  expect(await stepToEnd(opened)).toBe('Pass');
});

test('a failed play stays on show after a save that does not change its story', async (t) => {
  const opened = await openStory('fixtures-odd--fails-right-to-left&globals=direction:rtl', t);
  const { page, panel, preview } = opened;
  await showPanel(opened, 'Interactions');
  const status = panel.getByLabel('Status of the test run');
  await status.getByText('Fail').waitFor();
  await page.evaluate(() => {
    const channel = Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__');
    channel.once('storyUnchanged', () =>
      requestAnimationFrame(() => document.body.toggleAttribute('data-unchanged')),
    );
  });
  // This is what the dev server has the preview do.
  await preview.evaluate(() => Reflect.get(window, '__STORYBOOK_PREVIEW__').onStoriesChanged({}));
  await page.locator('body[data-unchanged]').waitFor();
  expect(await status.allTextContents()).toEqual(['Fail']);
});
