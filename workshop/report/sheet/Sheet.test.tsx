import { expect, userEvent, within } from '@storybook/test';
import axe from 'axe-core';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { afterEach, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { axeConfig } from '../../checks/axe-config.ts';
import { checkOverflow } from '../../checks/overflow.ts';
import { applyTheme } from '../../../tools/preview/settings.tsx';
import { picture, subject } from '../../review/fixtures/pictures.ts';
import type { Review } from '../../review/model.ts';
import { Sheet } from './Sheet.tsx';
import { KEY, createVerdictStore } from './verdict-store.ts';

const plain = subject('Tag', 'Plain');
const [PLAIN, DARK, ON] = ['Tag, Plain, Light', 'Tag, Plain, Dark', 'Lamp, On, Light'];
const REVIEW: Review = {
  base: { ref: 'main', commit: '0123456789' },
  failures: [{ ...subject('Lamp', 'Broken'), error: 'The play <b>gave</b> up.' }],
  pictures: [
    picture(plain),
    picture(subject('Tag', 'Plain', 'dark')),
    picture(subject('Lamp', 'Old'), 'removed'),
    picture({ ...subject('Lamp', '<i>New</i>'), state: 'lit' }, 'added'),
    picture(subject('Lamp', 'On'), 'changed'),
  ],
};

const container = document.body.appendChild(document.createElement('div'));
const screen = within(container);
let root: Root | undefined;

/** Opening it a second time is a reload: only what is in storage carries over. */
function open(review = REVIEW, storage = (): Storage => localStorage): void {
  root?.unmount();
  root = createRoot(container);
  flushSync(() => root?.render(<Sheet review={review} store={createVerdictStore(storage)} />));
}

afterEach(() => {
  root?.unmount();
  localStorage.clear();
});

const group = (name: string) => screen.getByRole('group', { name });
const button = (name: string) => screen.getByRole('button', { name });
const on = (card: string, name: string) => within(group(card)).getByRole('button', { name });
const note = (card: string) => within(group(card)).getByRole('textbox', { name: 'Note' });
const shown = () => screen.queryAllByRole('group', { name: /, / }).map((card) => card.ariaLabel);
const choose = (name: string, option: string) =>
  userEvent.selectOptions(screen.getByRole('combobox', { name }), option);

async function exported(): Promise<string> {
  await userEvent.click(button('Export as Markdown'));
  return screen.getByRole<HTMLTextAreaElement>('textbox', { name: 'Markdown' }).value;
}

test('failures and differences come first, and names and errors stay text', async () => {
  open();
  const headings = screen.getAllByRole('heading', { level: 2 }).map((each) => each.textContent);
  await expect(headings).toEqual(['Failed', 'Changed', 'Added', 'Removed', 'Tag']);
  await expect(screen.getByText('The play <b>gave</b> up.')).toBeVisible();
  await expect(screen.getByRole('heading', { name: 'Lamp: <i>New</i> lit' })).toBeVisible();
});

test('a change is seen side by side, under a slider and as a difference', async () => {
  open();
  const images = () => within(group(ON)).getAllByRole<HTMLImageElement>('img');
  await expect(images().map(({ alt }) => alt)).toEqual([`Before: ${ON}`, `After: ${ON}`]);

  await userEvent.click(button('Slider'));
  screen.getByRole('slider').focus();
  await commands.pressKeys(['End']);
  const cuts = images().map((image) => image.parentElement?.parentElement?.style.clipPath);
  await expect(cuts).toEqual(['inset(0px 0% 0px 0px)', 'inset(0px 0px 0px 100%)']);

  await userEvent.click(button('Difference'));
  await expect(images().map(({ alt }) => alt)).toEqual([`Difference: ${ON}`]);
});

test.each([
  ['Component', 'Tag', [PLAIN, DARK]],
  ['State', 'lit', ['Lamp, <i>New</i>, Light']],
  ['Mode', 'Dark', [DARK]],
  ['Change', 'Changed', [ON]],
  ['Verdict', 'Approved', []],
])('filters by %s', async (field, option, expected) => {
  open();
  await choose(field, option);
  await expect(shown()).toEqual(expected);
});

test('searches by words in any order, and a verdict hides nothing under the hand', async () => {
  open();
  await userEvent.type(screen.getByRole('searchbox'), 'pla TAG');
  await choose('Verdict', 'Not reviewed');
  await userEvent.click(on(PLAIN, 'Approve'));
  await expect(shown()).toEqual([PLAIN, DARK]);
  await choose('Verdict', 'Approved');
  await expect(shown()).toEqual([PLAIN]);
});

test('real keys sign off, and letters in a note are only letters', async () => {
  open();
  button('Start reviewing').focus();
  await commands.pressKeys(['Enter', 'a', 'j', 'j', 'j', 'k', 'c', ...'jack', 'Escape']);
  await expect(on(ON, 'Approve')).toHaveAttribute('aria-pressed', 'true');
  await expect(on(PLAIN, 'Needs change')).toHaveAttribute('aria-pressed', 'true');
  await expect(note(PLAIN)).toHaveValue('jack');
  await expect(group(PLAIN)).toHaveFocus();
  await expect(screen.getByRole('status', { name: 'Sign-off' })).toHaveTextContent(
    '1 approved · 1 to change · 3 to review',
  );
});

test('a verdict survives a reload, and lapses with its picture but keeps its note', async () => {
  open();
  await userEvent.click(on(PLAIN, 'Needs change'));
  await userEvent.type(note(PLAIN), '<hr>');
  await expect(JSON.parse(localStorage.getItem(KEY) ?? '')).toEqual({
    version: 1,
    verdicts: { [plain.id]: { fingerprint: 'first', decision: 'needs-change', note: '<hr>' } },
  });

  open();
  await expect(on(PLAIN, 'Needs change')).toHaveAttribute('aria-pressed', 'true');
  await expect(await exported()).toContain(`### Needs change\n\n- ${PLAIN}\n  > \\<hr\\>`);

  open({ ...REVIEW, pictures: [picture(plain, 'changed', 'second')] });
  await expect(on(PLAIN, 'Needs change')).toHaveAttribute('aria-pressed', 'false');
  await expect(group(PLAIN)).toHaveTextContent('Lapsed');
  await expect(note(PLAIN)).toHaveValue('<hr>');
});

test('two tabs do not overwrite each other', async () => {
  open();
  createVerdictStore(() => localStorage).record(picture(plain), { note: 'From the other tab' });
  await userEvent.click(on(DARK, 'Approve'));
  open();
  await expect(note(PLAIN)).toHaveValue('From the other tab');
  await expect(on(DARK, 'Approve')).toHaveAttribute('aria-pressed', 'true');
});

test('with storage blocked it says so, works, and asks before it is left', async () => {
  open(REVIEW, () => {
    throw new DOMException('Denied', 'SecurityError');
  });
  await expect(screen.getByRole('alert')).toHaveTextContent(/blocked.*will not be kept/);
  await userEvent.click(on(PLAIN, 'Approve'));
  await expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false);
  await expect(await exported()).toContain(`### Approved\n\n- ${PLAIN}`);
});

test.each([
  ['{"version":1,"verd', 'cannot be read'],
  ['{"version":1,"verdicts":{"a":{"note":7}}}', 'cannot be read'],
  ['{"version":2,"marks":[]}', 'a newer contact sheet'],
])('never overwrites the stored text %s', async (stored, cause) => {
  localStorage.setItem(KEY, stored);
  open();
  await userEvent.click(on(PLAIN, 'Approve'));
  await expect(screen.getByRole('alert')).toHaveTextContent(cause);
  await expect(localStorage.getItem(KEY)).toBe(stored);

  await userEvent.click(button('Set the stored ones aside and keep mine'));
  open();
  await expect(on(PLAIN, 'Approve')).toHaveAttribute('aria-pressed', 'true');
  await expect(Object.values(localStorage)).toContain(stored);
});

test.each(['light', 'dark'] as const)('passes axe and fits 320 px in %s', async (theme) => {
  const violations = async () => (await axe.run(container)).violations;
  await page.viewport(900, 700);
  applyTheme(theme);
  axe.configure(axeConfig);
  createVerdictStore(() => localStorage).record(picture(plain, 'added', 'earlier'), {
    note: 'Old',
  });
  open();
  for (const each of [on(DARK, 'Approve'), on(ON, 'Needs change'), button('Slider')]) {
    await userEvent.click(each);
  }
  await expect(await violations()).toEqual([]);
  await checkOverflow(container);
  await exported();
  await expect(await violations()).toEqual([]);
});
