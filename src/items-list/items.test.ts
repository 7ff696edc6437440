import { expect, test } from 'vitest';
import { findProblem } from './items.ts';

const item = (id) => ({ id, name: 'Name', selected: false });

test('500,000 items are allowed, and one more is not', () => {
  const items = Array.from({ length: 500_000 }, (_, index) => item(index));
  expect(findProblem(items)).toBeUndefined();
  expect(findProblem([...items, item(-1)])).toEqual({ kind: 'too-many', limit: 500_000 });
});

test.each([
  [undefined, 'items', 'an array'],
  [[item('a'), null], 'items[1]', 'an item with an id and a name'],
  [[item(null)], 'items[0]', 'an item with an id and a name'],
  [[{ id: 1 }], 'items[0]', 'an item with an id and a name'],
])('malformed items are named by path: %j', (items, path, expected) => {
  expect(findProblem(items)).toEqual({ kind: 'malformed', path, expected });
});
