import { expect, test } from 'vitest';
import { indexOf } from '../fixtures/storybook-files.ts';
import { pageAsStory } from '../storybook/pages.ts';
import { storiesIn, storyExportedAs } from '../storybook/stories.ts';
import { assertSelectsSome, isSelected, selectedInBase, unusedTagNotes } from './selection.ts';

const storiesOf = (...entries) => storiesIn(indexOf(...entries), 'file:///index.json');
const STORIES = storiesOf(
  { id: 'tag--plain', tags: ['stable'] },
  { id: 'tag--plain:opens', tags: ['stable', 'slow'], parent: 'tag--plain' },
  { id: 'tag--plain-opens', tags: [] },
  { id: 'lamp--on', tags: ['new'] },
);
const selection = (some) => ({ only: [], includeTag: [], excludeTag: [], ...some });

test.each([
  [{ includeTag: ['stable', 'new'] }, ['tag--plain', 'tag--plain:opens', 'lamp--on']],
  [{ includeTag: ['stable'], excludeTag: ['slow'] }, ['tag--plain']],
  [{ only: ['Tag'], excludeTag: ['stable'] }, ['tag--plain-opens']],
  [{ only: ['tag--plain'] }, ['tag--plain', 'tag--plain:opens']],
  [{ only: ['tag--plain:opens'] }, ['tag--plain:opens']],
])('%j selects %j', (some, ids) => {
  expect(STORIES.filter((each) => isSelected(each, selection(some))).map(({ id }) => id)).toEqual(
    ids,
  );
});

test('tags do not drop a plain page', () => {
  expect(isSelected(pageAsStory('a', 'a'), selection({ includeTag: ['new'] }))).toBe(true);
});

test.each([
  [{ includeTag: ['new', 'stabel'] }, 'No story has the tag "stabel". Choose from: new, slow,'],
  [{ only: ['Lamp'], excludeTag: ['new'] }, 'No story is left'],
  [{ only: ['Lump'] }, '"Lump". Choose from: lamp, tag.'],
])('refuses %j', (some, cause) => {
  expect(() => assertSelectsSome(STORIES, selection(some))).toThrow(cause);
});

test('an excluded tag that no story has is mentioned', () => {
  expect(unusedTagNotes(STORIES, selection({ excludeTag: ['slow', 'slwo'] }))).toEqual([
    expect.stringContaining('"slwo"'),
  ]);
});

test('a story whose tags have changed is neither added nor removed', () => {
  const base = storiesOf(
    { id: 'tag--plain', tags: [] },
    { id: 'lamp--on', tags: ['stable'] },
    { id: 'lamp--gone', tags: ['stable'] },
  );
  const selected = selectedInBase(base, STORIES, selection({ includeTag: ['stable'] }));
  expect(selected.map(({ id }) => id)).toEqual(['tag--plain', 'lamp--gone']);
});

test('a test is named after its story, and is not taken for a story of a like name', () => {
  const [, entry, lookalike] = STORIES;
  expect(entry.name).toBe('plain: opens');
  expect(storyExportedAs('PlainOpens', [entry])).toBeUndefined();
  expect(storyExportedAs('Plain:opens', [lookalike])).toBeUndefined();
  expect(storyExportedAs('Plain:opens', STORIES)).toBe(entry);
});

test('a story id does not pass for a component that is spelt alike', () => {
  const story = { id: 'buttongroup--a', title: 'ButtonGroup', component: 'ButtonGroup', tags: [] };
  const selection = { only: ['button--group'], includeTag: [], excludeTag: [] };
  expect(isSelected(story, selection)).toBe(false);
});
