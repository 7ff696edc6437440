import { describe, expect, test } from 'vitest';
import {
  components,
  openStory,
  showPanel,
  storiesOf,
  until,
  type StorybookWindow,
} from './window.ts';

/** The counts on the Accessibility panel's tabs, after its first run and after its rerun. */
async function beforeAndAfterRerun(opened: StorybookWindow): Promise<string[][]> {
  const { panel } = opened;
  const counts = panel.getByText(/^\d+ (Violations|Passes|Incomplete)$/);
  await showPanel(opened, 'Accessibility');
  await counts.first().waitFor();
  const before = await counts.allTextContents();
  const rerun = panel.getByRole('button', { name: /Rerun tests|Tests completed/ });
  await until('storybook/a11y/result', opened, () => rerun.click());
  await rerun.waitFor();
  return [before, await counts.allTextContents()];
}

describe('the Accessibility panel', () => {
  test.for(components)('gives the same for %s when it is run again', async (name, t) => {
    const stories = storiesOf(name);
    const story = stories[Math.floor(stories.length / 2)];
    const [before, after] = await beforeAndAfterRerun(await openStory(story?.id ?? '', t));
    expect(before).toContain('0 Violations');
    expect(after).toEqual(before);
  });

  test('keeps a keyboard violation through a story’s own rules and a rerun', async (t) => {
    const opened = await openStory('fixtures-odd--pointer-only', t);
    const [before, after] = await beforeAndAfterRerun(opened);
    expect(before).toEqual(expect.arrayContaining(['1 Violations', '0 Incomplete']));
    expect(after).toEqual(before);
    await opened.panel.getByText('Something clickable must be operable by keyboard').click();
    await opened.panel.getByText('Ensure that whatever can be clicked').waitFor();
  });
});

// The fixture does nothing to keep its keys.
const LISTS = ['components-itemslist--populated', 'fixtures-odd--plain-listbox'];

test.for(LISTS)('letters that are typed in %s are not Storybook’s shortcuts', async (id, t) => {
  const { page, preview } = await openStory(id, t);
  await preview.evaluate(() => {
    Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__').on('previewKeydown', () => {
      document.body.dataset.passedOn = 'true';
    });
  });
  await preview.getByRole('option').first().click();
  await page.keyboard.type('mu 1/');
  expect(await preview.locator('body').getAttribute('data-passed-on')).toBeNull();
  expect(await preview.locator(':focus').textContent()).toContain('Mushrooms');

  await page.keyboard.press('Alt+s');
  await page
    .getByRole('searchbox')
    .or(page.getByPlaceholder('Find components'))
    .waitFor({ state: 'hidden' });
});

test('closing a row of a story with loaded data is logged under Actions', async (t) => {
  const opened = await openStory('components-multilevellist--deep-chain', t);
  await showPanel(opened, 'Actions');
  await opened.preview.getByRole('treeitem', { name: 'Level 2', exact: true }).click();
  expect(await opened.preview.getByRole('treeitem').count()).toBe(2);
  await opened.panel.getByText('onItemsChange').first().waitFor();
});
