import { expect as storyExpect } from '@storybook/test';
import { expect, test } from 'vitest';
import { checkKey } from './check-key.ts';
import { checkStory } from './check-story.ts';
import * as broken from './fixtures/broken.tsx';
import { storiesOf } from './story.ts';

const stories = storiesOf(broken);

test.each(['Sound', 'Delegated'])('%s raises no false alarm', async (name) => {
  expect(await checkStory(stories[name])).toBe('- button "Save"');
});

test.each([
  ['MouseOnly', /click-needs-keyboard.*<li>Apple<\/li>.*Make it a <button>/s],
  ['FocusableWithNoKeys', /click-needs-keyboard.*role="button"/s],
  ['DelegatedToNothing', /click-needs-keyboard.*<ul>/s],
  ['TwoTabStops', /single-tab-stop.*Give one row tabindex="0"/s],
  ['NoTabStop', /single-tab-stop/],
  ['NoArrowKeys', /"Choice 2" is never reached by Home and the arrow keys/],
  ['Unreachable', /<button> "Save" is never reached by Tab/],
  [
    'NoFocusRing',
    /^broken--no-focus-ring: <button> "Save" shows no visible change.*:focus-visible/,
  ],
  ['FocusTrap', /trapped at <button> "Save": Tab never leaves/],
  ['BackwardTrap', /trapped at <button> "Save": Shift\+Tab never leaves/],
  ['OutOfOrder', /back from <button> "First" to <button> "Second"/],
  ['TinyTargets', /target-size/],
  ['DimInDark', /Axe fails in the dark theme.\ncolor-contrast/],
  ['TooWide', /<p> "Text" overflows sideways at 320 px/],
  ['TextTooWide', /<p> "Text Text.* overflows sideways at 320 px/],
  ['LogsAnError', /console.error: Something is off/],
  ['PlayThrows', /Received element is not disabled/],
  ['WrongState', /data-state="done" on screen, but shows: ready/],
  ['MissingRow', /data-state="row" on screen, but shows: none/],
  ['NoState', /declares no state/],
  ['NoAxeReport', /no axe report/],
  ['ThemeIgnored', /dark theme was not applied/],
])('%s is caught', async (name, reason) => {
  await expect(checkStory(stories[name])).rejects.toThrow(reason);
});

test('a story with no play is caught', async () => {
  const { Sound } = storiesOf({ ...broken, default: { ...broken.default, play: undefined } });
  await expect(checkStory(Sound)).rejects.toThrow(/no play function/);
});

test.each([
  ['would pass with no key pressed', 'toBeEnabled', /passes with no key pressed/],
  ['has no effect', 'toBeDisabled', /not disabled/],
])('a documented key that %s is caught', async (_, matcher, reason) => {
  const row = {
    press: 'Enter',
    does: 'Saves.',
    story: 'Sound',
    from: ({ canvas }) => canvas.getByRole('button'),
    check: ({ canvas }) => storyExpect(canvas.getByRole('button'))[matcher](),
  };
  await expect(checkKey(broken, row)).rejects.toThrow(reason);
});
