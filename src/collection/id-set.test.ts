import { expect, test } from 'vitest';
import { IdSet } from './id-set.ts';

test('it knows every id again, among enough of them to share buckets', () => {
  const ids = ['', ...Array.from({ length: 20_000 }, (_, index) => `id-${index}`)];
  const set = new IdSet();
  expect(ids.every((id) => set.add(id))).toBe(true);
  expect(ids.some((id) => set.add(id))).toBe(false);
  expect(set.size).toBe(ids.length);
});
