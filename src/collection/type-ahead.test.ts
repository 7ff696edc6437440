import { expect, test } from 'vitest';
import { addKey, findTyped } from './type-ahead.ts';

const texts = ['Bat', 'ant', ' Bee', 'Bear', '1', '11', '12'];
const rows = { count: texts.length, textAt: (index) => texts[index] };

test.each([
  ['a letter finds the next row, not the present one', 'Bat', 'b', ' Bee'],
  ['it wraps round', 'Bear', 'b', 'Bat'],
  ['more letters stay on a row that still matches', ' Bee', 'be', ' Bee'],
  ['or else move on', ' Bee', 'bea', 'Bear'],
  ['a repeated letter cycles', ' Bee', 'bb', 'Bear'],
  ['unless a row starts with the repeat', '12', '11', '11'],
  ['a near miss finds nothing', 'Bat', 'bbx', undefined],
  ['nor does the middle of a word', 'Bat', 'ear', undefined],
])('%s', (_, from, typed, found) => {
  expect(texts[findTyped(rows, texts.indexOf(from), typed)]).toBe(found);
});

test('a repeat that the first row starts with stays there', () => {
  const digits = { count: 2, textAt: (index) => ['11', '12'][index] };
  expect(findTyped(digits, 0, '11')).toBe(0);
});

test('a pause of a second starts a new search', () => {
  const first = addKey(undefined, 'B', 5000);
  expect(addKey(first, 'É', 5999)).toEqual({ text: 'be', time: 5999 });
  expect(addKey(first, 'e', 6000).text).toBe('e');
});
