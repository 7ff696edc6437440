import { expect, test } from 'vitest';
import { moveFor, placesAt } from './drop.ts';

test.each([
  [0.24, false, ['before', 'into']],
  [0.25, false, ['into', 'before']],
  [0.5, false, ['into', 'after']],
  [0.75, false, ['into', 'after']],
  [0.76, false, ['after', 'into']],
  [0.24, true, ['before', 'into']],
  [0.9, true, ['into']],
])('the places at %f of a row whose being open is %s', (part, isOpen, places) => {
  expect(placesAt(part, isOpen)).toEqual(places);
});

const [a, b, c] = [...'abc'].map((id) => ({ id, content: id, state: 'EMPTY' }));
const later = { id: 'later', content: 'later', state: 'UNLOADED' };

test.each([
  ['a', 'unknown', 'after', undefined],
  ['a', 'later', 'into', undefined],
  ['a', 'b', 'before', undefined],
  ['a', 'later', 'before', 2],
  ['a c', 'b', 'before', 0],
])('the index of %s dropped at %s, %s it', (ids, id, place, index) => {
  expect(moveFor([a, b, c, later], new Set(ids.split(' ')), { id, place })?.index).toBe(index);
});
