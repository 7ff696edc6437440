import { expect, test } from 'vitest';
import { fold } from './fold.ts';

test.each([
  ['PLAIN', 'plain'],
  ['São Tomé', 'sao tome'],
  ['İstanbul Iğdır', 'istanbul igdir'],
  ['Łódź Đà Ærø Œuf Straße', 'lodz da aero oeuf strasse'],
  ['ΟΔΌΣ', 'οδοσ'],
  ['Ｗｉｄｅ', 'wide'],
  ['كَتَبَ', 'كتب'],
  ['שָלוֹם', 'שלום'],
  ['हिन्दी', 'हिन्दी'],
  ['Мой', 'мой'],
])('%s folds to %s', (text, folded) => {
  expect(fold(text)).toBe(folded);
});

test.each([
  ['かぎ', 'かき', false],
  ['ぱん', 'は', false],
  ['カギ', 'ｶｷﾞ', true],
  ['か\u304d\u3099', 'かぎ', true],
  ['мой', 'мои', false],
  ['їжак', 'іж', false],
  ['ёлка', 'ел', true],
  ['한글', '한ㄱ', true],
  ['가방', '갑', true],
  ['과일', '고', true],
  ['의자', '으', true],
  ['달걀', '닭', true],
  ['가훈', '갛', true],
  ['가구', '각', true],
  ['가방', '간', false],
])('whether %s holds %s is %s', (text, query, isHeld) => {
  expect(fold(text).includes(fold(query))).toBe(isHeld);
});
