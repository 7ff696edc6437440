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
])('%s folds to %s', (text, folded) => {
  expect(fold(text)).toBe(folded);
});
