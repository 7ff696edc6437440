import type { Frame, Locator } from 'playwright';
import { describe, expect, test } from 'vitest';
import type { Story } from '../../workshop/contract/story.ts';
import { uniqueBy } from '../../workshop/lib/group-by.ts';
import {
  components,
  goTo,
  openStory,
  redraw,
  showPanel,
  storiesOf,
  type StorybookWindow,
} from './window.ts';

const controlOf = ({ panel }: StorybookWindow, name: string): Locator =>
  panel
    .locator('tbody tr', { has: panel.page().locator(`td:first-child > span:text-is("${name}")`) })
    .locator('> td:last-child');

const offered = ({ panel }: StorybookWindow): Promise<string[]> =>
  panel
    .locator(
      '.docblock-argstable-body > tr:has(> td:last-child :is(button, input, select, textarea))',
    )
    .locator('> td:first-child > span:first-child')
    .allTextContents();

/** The story's text, with what its fields hold. */
const shown = (preview: Frame): Promise<string> =>
  preview.locator('#storybook-root').evaluate((root) => {
    const values = [...root.querySelectorAll('input')].map(({ value }) => value);
    return [root.textContent, ...values].join('\n');
  });

/** Changes a text of the value that the story shows, if it has one, and expects to see that. */
async function editJson(opened: StorybookWindow, control: Locator): Promise<void> {
  const raw = control.locator('textarea');
  if (!(await raw.isVisible())) await control.getByRole('button', { name: /raw|json/i }).click();
  const json = await raw.inputValue();
  const text = await shown(opened.preview);
  const visible = [...json.matchAll(/"(?!id"|value"|color")\w+": "([^"]+)"/g)].find(
    ([, value = '']) => text.includes(value),
  );
  if (!visible) return;
  await raw.fill(json.replace(visible[0], visible[0].replace(/"$/, ' anew"')));
  await redraw(opened, () => raw.blur());
  expect(await shown(opened.preview)).toContain(`${visible[1]} anew`);
}

async function change(opened: StorybookWindow, control: Locator): Promise<void> {
  const has = async (selector: string): Promise<boolean> =>
    (await control.locator(selector).count()) > 0;
  const use = (selector: string): Locator => control.locator(selector).last();
  if (await has('button[id^=set-]')) await redraw(opened, () => use('button[id^=set-]').click());
  if (await has('[type=checkbox]')) await redraw(opened, () => use('label').click());
  else if (await has('[type=radio]'))
    await redraw(opened, () => use('[type=radio]:not(:checked)').click());
  else if (await has('select')) await redraw(opened, () => use('select').press('End'));
  else if (await has('[type=number]')) await redraw(opened, () => use('input').press('ArrowUp'));
  else if (await has('button')) await editJson(opened, control);
  else await redraw(opened, () => use('textarea').press('a'));
}

/** The first story, and the first to give a value to each further prop. */
async function storiesWithNewArgs(
  { preview }: StorybookWindow,
  stories: Story[],
): Promise<Story[]> {
  const names: string[][] = await preview.evaluate(
    (ids) =>
      Promise.all(
        ids.map(async (storyId) => {
          const story = await Reflect.get(window, '__STORYBOOK_PREVIEW__').loadStory({ storyId });
          return Object.keys(story.initialArgs);
        }),
      ),
    stories.map(({ id }) => id),
  );
  const firsts = names
    .flat()
    .flatMap((name) => stories[names.findIndex((own) => own.includes(name))] ?? []);
  return uniqueBy([...stories.slice(0, 1), ...firsts], ({ id }) => id);
}

describe('the Controls panel', () => {
  test.for(components)('has only controls that work, for %s', async (name, t) => {
    const opened = await openStory(storiesOf(name)[0]?.id ?? '', t);
    const { panel, preview } = opened;
    const broken = preview
      .locator('.sb-show-errordisplay')
      .or(preview.getByText(/refused these controls/));
    const tried = new Set<string>();
    for (const story of await storiesWithNewArgs(opened, storiesOf(name))) {
      await goTo(opened, story);
      await showPanel(opened, 'Controls');
      await panel.locator('.docblock-argstable-body').waitFor();
      const invalid = await preview.locator('[data-state=invalid]').count();
      for (const prop of await offered(opened)) {
        const control = controlOf(opened, prop);
        const kind = `${prop}, ${(await control.locator('[id^=set-]').count()) ? 'unset' : 'set'}`;
        if (tried.has(kind)) continue;
        tried.add(kind);
        expect(prop).not.toMatch(/^(on|render|load|fetch|save)[A-Z]/);
        await change(opened, control);
        expect(await broken.count(), `${story.id}: ${kind}`).toBe(0);
        expect(
          await preview.locator('[data-state=invalid]').count(),
          `${story.id}: ${kind}`,
        ).toBeLessThanOrEqual(invalid);
        await redraw(opened, () => panel.getByTitle('Reset controls').click());
      }
    }
    expect(tried.size).toBeGreaterThan(0);
  });

  test('says why a value is refused, and then follows a good one', async (t) => {
    const opened = await openStory('fixtures-counter--plain', t);
    const { panel, preview } = opened;
    const count = controlOf(opened, 'defaultCount').getByRole('spinbutton');
    for (const [fix, text] of [
      [() => count.fill('7'), 'Apples: 7'],
      [() => panel.getByTitle('Reset controls').click(), 'Apples: 1'],
    ] as const) {
      await redraw(opened, () => count.fill('-1'));
      expect(await preview.getByRole('alert').textContent()).toContain('cannot be negative');
      await redraw(opened, fix);
      expect(await shown(preview)).toBe(text);
    }
  });

  test('has no control for a prop that the story’s render sets', async (t) => {
    const opened = await openStory('fixtures-counter--own-label', t);
    await controlOf(opened, 'defaultCount').getByRole('spinbutton').waitFor();
    await expect.poll(() => offered(opened), { timeout: 10_000 }).toEqual(['defaultCount']);
  });
});
