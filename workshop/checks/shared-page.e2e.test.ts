import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launch } from '../browser/launch.ts';
import { DEFAULT_CONFIG } from '../config.ts';
import { builtFixtures } from '../fixtures/build.ts';
import { StorySession } from '../storybook/session.ts';
import { openSource } from '../storybook/source.ts';
import { checkStory } from './check-story.ts';

const storybook = builtFixtures('leftovers');
const browser = await launch('chromium');
afterAll(() => browser.close());

/** The rules that each story raises, when they are checked in this order in one tab. */
async function inOneTab(names, config = {}) {
  const { stories, close } = await openSource(storybook);
  onTestFinished(close);
  const session = new StorySession(browser, { ...DEFAULT_CONFIG, ...config });
  onTestFinished(() => session.close());
  const options = { checks: ['play', 'console'], stories, project: '', pinning: 'none' };
  const raised = [];
  for (const name of names) {
    const story = stories.find((each) => each.name === name);
    const { findings } = await checkStory(session, story, options);
    raised.push(findings.map(({ rule }) => rule));
  }
  return raised;
}

test.each([
  ...['A Style', 'A Rule', 'An Element', 'A Class', 'A Global', 'A Method', 'Local Storage'],
  ...['Session Storage', 'A Cookie', 'An Address', 'A Timer', 'A Reply', 'Shown State'],
  'Its Set Up',
])('a story does not pass because another leaves %s', async (what) => {
  expect(await inOneTab([`Leaves ${what}`, 'Needs A Leftover'])).toEqual([[], ['play-failed']]);
});

test('a story does not fail because of what another did', async () => {
  expect(await inOneTab(['Changes A Module Unseen', 'Needs No Leftover'])).toEqual([[], []]);
});

test('a warning that is given once in a page is reported for each story', async () => {
  expect(await inOneTab(['Warns Once Too', 'Warns Once'])).toEqual([
    ['console-message'],
    ['console-message'],
  ]);
});

test('a story never passes because of one before it in its file', async () => {
  expect(await inOneTab(['Changes A Module Unseen', 'Needs That Change'])).toEqual([
    [],
    ['play-failed'],
  ]);
});

test('a story shares its modules with those after it in its file, unless `isolate` is set', async () => {
  const names = ['Changes A Module Unseen', 'Needs A Leftover'];
  expect(await inOneTab(names)).toEqual([[], []]);
  expect(await inOneTab(names, { isolate: true })).toEqual([[], ['play-failed']]);
});
