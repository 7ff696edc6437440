import { expect, test } from 'vitest';
import { judgeBranches } from './unseen.ts';

const branch = (line, more) => ({ line, component: 'C', condition: 'when', uses: [], ...more });
const CART = [
  branch(1, { name: 'Cart' }),
  branch(2, { parent: 0 }),
  branch(3, { parent: 1, uses: ['Alert'] }),
];

function projectWith(files = {}) {
  return {
    severity: 'note',
    entries: ['cart.stories.js', 'page.stories.js', 'other.stories.js', 'preview.js', 'intro.mdx'],
    stories: ['cart', 'page', 'other'].map((id) => ({ id, file: `./${id}.stories.js` })),
    files: {
      'cart.stories.js': { imports: ['Cart.js'], branches: [] },
      'page.stories.js': { imports: ['cart.stories.js'], branches: [] },
      'intro.mdx': { imports: ['Cart.js'], branches: [] },
      'Cart.js': { imports: ['Alert.js'], branches: CART },
      'Alert.js': { imports: [], branches: [branch(1, { name: 'Alert' })] },
      ...files,
    },
  };
}

const judge = (shownBy, files) =>
  judgeBranches(projectWith(files), new Map(Object.entries(shownBy)));
const unseen = (shownBy, files) =>
  judge(shownBy, files).unseen?.map(({ file, line }) => `${file}:${line}`);

test('only the outermost of a nest is given, across components too', () => {
  expect(unseen({ cart: [], page: [] })).toEqual(['Cart.js:1']);
  expect(unseen({ cart: ['Cart.js#0'], page: [] })).toEqual(['Cart.js:2']);
  expect(unseen({ cart: [], page: ['Cart.js#2'] })).toEqual(['Alert.js:1']);
  expect(unseen({ cart: ['Alert.js#0'], page: ['Cart.js#2'] })).toEqual([]);
});

test('components that use each other do not hide each other', () => {
  const alert = { imports: ['Cart.js'], branches: [branch(1, { name: 'Alert', uses: ['Cart'] })] };
  expect(unseen({ cart: [], page: [] }, { 'Alert.js': alert })).toHaveLength(1);
});

test('a waiver covers its nest', () => {
  const cart = { imports: ['Alert.js'], branches: CART.with(1, { ...CART[1], isWaived: true }) };
  expect(unseen({ cart: ['Cart.js#0'], page: [] }, { 'Cart.js': cart })).toEqual([]);
});

test('a file is not judged while a story that imports it is left out, or has not ended', () => {
  expect(judge({ cart: [] })).toEqual({ blocked: { files: 0, by: [] } });
  expect(judge({ cart: [], page: undefined })).toEqual({ blocked: { files: 2, by: ['page'] } });
});

test('what the preview imports needs every story, and counts only if a story imports it too', () => {
  const files = {
    'preview.js': { imports: ['Cart.js', 'Theme.js'], branches: [] },
    'Theme.js': { imports: [], branches: [branch(1)] },
  };
  expect(unseen({ cart: [], page: [] }, files)).toBeUndefined();
  expect(unseen({ cart: [], page: [], other: [] }, files)).toEqual(['Cart.js:1']);
});
