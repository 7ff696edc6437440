import { createContext, forwardRef } from 'react';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { componentsWithNoStories, keyboardPage } from '../tools/testing/catalogue.ts';

const metas = Object.values(
  import.meta.glob('./**/*.stories.tsx', { eager: true, import: 'default' }),
);
const sources = import.meta.glob('./**/*.stories.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
});

test('every exported component has stories', () => {
  expect(componentsWithNoStories(library, metas)).toEqual([]);
});

test('a component with no stories is caught', () => {
  const grown = { ...library, Plain: () => null, Forwarding: forwardRef(() => null) };
  expect(componentsWithNoStories(grown, metas)).toEqual(['Plain', 'Forwarding']);
});

test('an exported context is not taken for a component', () => {
  expect(componentsWithNoStories({ ThemeContext: createContext(null) }, metas)).toEqual([]);
});

test.each(Object.keys(sources))('%s has the compiler check its states', (path) => {
  expect(sources[path]).toMatch(/^export type \w+ = EveryStateHasAStory</m);
});

test('the manual lists the keys that are tested', async () => {
  await expect(keyboardPage(metas)).toMatchFileSnapshot('../docs/keyboard.md');
});
