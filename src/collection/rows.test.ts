import { expect, test } from 'vitest';
import { followRow, shiftOfView } from './rows.ts';

/** Rows from names such as `a a1 a2 b`, where `a` is the parent of `a1`. */
function rowsOf(text) {
  const ids = text.split(' ');
  return {
    count: ids.length,
    idAt: (index) => ids[index].toString(),
    indexOf: (id) => ids.indexOf(id),
    parentAt: (index) => ids.indexOf(ids[index].slice(0, -1)),
  };
}

test.each([
  ['stays', 'a b c', 'b', 'a b', 'b'],
  ['moves with its row', 'a b c', 'c', 'c a', 'c'],
  ['goes to the next sibling that is left', 'a b b1 c d e', 'b', 'x y b1 a e d', 'd'],
  ['then to the previous one', 'a a1 a2 a21 a3 b', 'a3', 'a2 a21 a a1 b', 'a2'],
  ['even the first', 'a b', 'b', 'a x', 'a'],
  ['then to the nearest ancestor', 'z a a1 a11 b', 'a11', 'z a b c', 'a'],
  ['even the top one', 'a a1 b', 'a1', 'a b', 'a'],
  ['then to what is in its place', 'a b c', 'b', 'x y z', 'y'],
  ['or to the last row', 'a b c', 'c', 'x y', 'y'],
])('focus %s', (_, before, id, after, expected) => {
  const index = followRow(rowsOf(before), before.split(' ').indexOf(id), rowsOf(after));
  expect(after.split(' ')[index]).toBe(expected);
});

test.each([
  ['rows come above it', 'a b c d', 2, 'x y a b c d', 2],
  ['all the rows above it go', 'a b c d', 2, 'c d', -2],
  ['its first three rows have gone', 'a b c d e f', 1, 'a e f', 0],
  ['its first row stays, and the rest move', 'a b c d', 1, 'a b x c d', 0],
  ['only its last row is left', 'a b c', 1, 'x y z c', 0],
  ['a row between two that move has gone', 'a b c d', 1, 'x a b y d', 1],
  ['its first two rows have gone', 'a b c d e f', 1, 'a d e f', -2],
])('how far a view moves when %s', (_, before, first, after, shift) => {
  expect(shiftOfView(rowsOf(before), first, rowsOf(after))).toBe(shift);
});
