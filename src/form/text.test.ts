import { expect, test } from 'vitest';
import { countCharacters, fitsIn, isFilled } from './text.ts';

const FAMILY = '👨‍👩‍👧‍👦';

test.each([
  ['nothing', '', 0],
  ['letters', 'abc', 3],
  ['a letter and its accent', 'e\u0301', 1],
  ['a joined emoji and a flag', `${FAMILY}🇧🇷`, 2],
  ['the longest text that is counted', 'a'.repeat(5000), 5000],
  ['one letter more', 'a'.repeat(5001), Infinity],
  ['one letter under a megabyte of accents', `a${'\u0301'.repeat(2 ** 20)}`, Infinity],
])('counts %s', (_, text, count) => {
  expect(countCharacters(text, 200)).toBe(count);
});

test.each(['a', FAMILY])('200 of %s fit in 200, and 201 do not', (character) => {
  expect(fitsIn(200, character.repeat(200))).toBe(true);
  expect(fitsIn(200, character.repeat(201))).toBe(false);
});

test('a higher limit is counted in full', () => {
  expect(fitsIn(500, FAMILY.repeat(500))).toBe(true);
  expect(countCharacters('a'.repeat(5001), 5000)).toBe(5001);
});

test('only something that can be seen fills a field', () => {
  expect(['', ' \t\n', '\u3000\u00a0', '\u200b\u200f'].filter(isFilled)).toEqual([]);
  expect(['0', ' 李 ', '.'].filter(isFilled)).toHaveLength(3);
});
