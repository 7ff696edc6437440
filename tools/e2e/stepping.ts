import { test } from 'vitest';
import { components, goTo, openStory, showPanel, storiesOf } from './window.ts';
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

async function stepThrough(opened: StorybookWindow): Promise<string> {
  const press = (name: string): Promise<void> =>
    opened.panel.locator(`button[aria-label="${name}"]`).click();
  await press('Go to start');
  let stop = await nextStop(opened, Infinity);
  while (typeof stop === 'number') {
    await press('Go forward');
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
