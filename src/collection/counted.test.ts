import { expect, test } from 'vitest';
import { counted } from './counted.ts';

test.each([
  [1, '1 row'],
  [999, '999 rows'],
  [1234567, '1,234,567 rows'],
])('%i is written as %s', (count, text) => {
  expect(counted(count, 'row', 'rows')).toBe(text);
});
