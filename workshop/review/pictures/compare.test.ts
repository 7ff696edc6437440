import { readdirSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { compare } from './compare.ts';

const WINDOW = { width: 100, height: 100 };
const COUNTER = { x: 10, y: 10, width: 10, height: 10 };

/**
 * A white page. Each mark is a row, a column and a value for red; a footer is so many black rows.
 */
function capture(id, { height = 100, marks = [], footer = 0, movingParts = [] } = {}) {
  const image = new PNG({ width: 100, height });
  image.data.fill(255).fill(Buffer.from([0, 0, 0, 255]), (height - footer) * 400);
  for (const [y, x, red] of marks) image.data[(y * 100 + x) * 4] = red;
  const png = PNG.sync.write(image);
  const looks = [png.toString('base64')];
  return { subject: { id }, png, window: WINDOW, outOfFrame: [], movingParts, looks };
}

const statuses = (now, base) =>
  compare(now, base, folderWith()).map(({ id, status }) => `${id} ${status}`);
const pair = (now, before) => compare([capture('a', now)], [capture('a', before)], folderWith())[0];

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
  expect(compare([capture('a', { marks: [[0, 0, 254]] })], [capture('a')], folder)).toMatchObject([
    { status: 'changed', pixels: 1, image: { width: 17, height: 17 } },
  ]);
  expect(readdirSync(folder)).toEqual(['base', 'differences', 'pictures']);
});

test('growing by a row of plain white is a change, and the sheet shows it', () => {
  expect(pair({ height: 101 }, {})).toMatchObject({
    status: 'changed',
    pixels: 100,
    difference: { height: 101 },
  });
});

test('halving a footer is a change, for which an earlier verdict does not hold', () => {
  const { status, image, before } = pair({ height: 150, footer: 50 }, { height: 200, footer: 100 });
  expect([status, image.height, before.height]).toEqual(['changed', 150, 200]);
  expect(image.hash).not.toBe(before.hash);
});

test('what moves on both sides is left out, and the rest is compared', () => {
  const ticking = (tick, label) => ({
    marks: [
      [12, 12, tick],
      [2, 2, label],
    ],
    movingParts: [COUNTER],
  });
  const same = pair(ticking(1, 0), ticking(2, 0));
  const changed = pair(ticking(1, 9), ticking(2, 0));
  expect(same).toMatchObject({ status: 'unsteady', isCompared: true });
  expect(changed).toMatchObject({ status: 'changed', pixels: 1 });
  // An approval outlasts the next tick, but not the next change.
  expect(pair(ticking(3, 9), ticking(4, 0)).image.hash).toBe(changed.image.hash);
  expect(same.image.hash).not.toBe(changed.image.hash);
});

test('what moves on one side alone is a change', () => {
  const ticking = { marks: [[12, 12, 0]], movingParts: [COUNTER] };
  expect([pair(ticking, {}).status, pair({}, ticking).status]).toEqual(['changed', 'changed']);
});
