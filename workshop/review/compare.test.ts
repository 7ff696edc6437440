import { readdirSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { compare } from './compare.ts';

function capture(id, { height = 4, firstByte = 255, isUnsteady = false } = {}) {
  const image = new PNG({ width: 4, height });
  image.data.fill(255)[0] = firstByte;
  return { id, width: 4, height, png: PNG.sync.write(image), isUnsteady };
}

const statuses = (now, base) =>
  compare(now, base, folderWith()).map(({ id, status }) => `${id} ${status}`);

test('tells added, removed and unchanged apart, and claims none of them without a base', () => {
  const now = [capture('kept'), capture('new')];
  expect(statuses(now, [capture('old'), capture('kept')])).toEqual([
    'kept unchanged',
    'new added',
    'old removed',
  ]);
  expect(statuses(now, null)).toEqual(['kept uncompared', 'new uncompared']);
});

test('one step in one channel of one pixel is a change, and all three images are kept', () => {
  const folder = folderWith();
  expect(compare([capture('a', { firstByte: 254 })], [capture('a')], folder)).toMatchObject([
    { status: 'changed', pixels: 1 },
  ]);
  expect(readdirSync(folder)).toEqual(['base', 'differences', 'pictures']);
});

test('growing by a row of plain white is a change', () => {
  expect(compare([capture('a', { height: 5 })], [capture('a')], folderWith())).toMatchObject([
    { status: 'changed', pixels: 4, difference: { height: 5 } },
  ]);
});

test('what will not hold still is not called changed', () => {
  const moving = capture('a', { firstByte: 0, isUnsteady: true });
  expect(statuses([moving], [capture('a')])).toEqual(['a unsteady']);
});
