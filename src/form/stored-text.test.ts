import { expect, test } from 'vitest';
import { storedText } from './stored-text.ts';

test.each([
  ['an object with a text of its own', { toString: () => '1.50' }, '1.50'],
  ['a plain object', { kg: 2 }, '{"kg":2}'],
  ['an object with no prototype', Object.assign(Object.create(null), { kg: 2 }), '{"kg":2}'],
  ['a list', ['a', 'b'], '["a","b"]'],
  ['text that reads like an object', '[object Object]', '[object Object]'],
])('%s is shown whole', (_, value, text) => {
  expect(storedText(value)).toBe(text);
});
