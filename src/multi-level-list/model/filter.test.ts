import { expect, test } from 'vitest';
import { fold } from '../../collection/fold.ts';
import { splitAtMatch } from './filter.ts';

test.each([
  ['Crème brûlée', 'BRULE', ['Crème ', 'brûlé', 'e']],
  ['Cafe\u0301 noir', 'café', ['', 'Cafe\u0301', ' noir']],
  ['Straße 1', 'sse', ['Stra', 'ße', ' 1']],
  ['🍋 lemon, lemon', 'lemon', ['🍋 ', 'lemon', ', lemon']],
  ['हिन्दी', 'ह', ['', 'हि', 'न्दी']],
  ['ｶｷﾞ束', 'ギ', ['ｶ', 'ｷﾞ', '束']],
  ['큰 가방들', '갑', ['큰 ', '가방', '들']],
  ['Pear', 'x', ['Pear', '', '']],
])('in %s, %s marks whole letters', (text, query, parts) => {
  expect(splitAtMatch(text, fold(query))).toEqual(parts);
});
