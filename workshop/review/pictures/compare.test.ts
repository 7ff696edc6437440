import { readdirSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { hashOf } from '../../lib/hash.ts';
import { compare } from './compare.ts';

const WINDOW = { width: 100, height: 100 };
const COUNTER = { x: 10, y: 10, width: 10, height: 10 };

/**
 * A white page. Each mark is a row, a column and a value for red; a footer is so many black rows.
 */
function picture(id, { height = 100, marks = [], footer = 0, control, ...rest } = {}) {
  const image = new PNG({ width: 100, height });
  image.data.fill(255).fill(Buffer.from([0, 0, 0, 255]), (height - footer) * 400);
  for (const [y, x, red] of marks) image.data[(y * 100 + x) * 4] = red;
  const png = PNG.sync.write(image);
  return { subject: { id, control }, png, window: WINDOW, outOfFrame: [], ...rest };
}

const output = (build = 'first') => ({ folder: folderWith(), build: () => build });
const statuses = (now, base) =>
  compare(now, base, output()).map(({ id, status }) => `${id} ${status}`);
const pair = (now, before, build) =>
  compare([picture('a', now)], [picture('a', before)], output(build))[0];

test('tells added, removed and unchanged apart, and claims none of them without a base', () => {
  const now = [picture('kept'), picture('new')];
  expect(statuses(now, [picture('old'), picture('kept')])).toEqual([
    'kept unchanged',
    'new added',
    'old removed',
  ]);
  expect(statuses(now, null)).toEqual(['kept uncompared', 'new uncompared']);
});

test('one step in one channel of one pixel is a change, and all three images are kept', () => {
  const { folder } = output();
  expect(
    compare([picture('a', { marks: [[0, 0, 254]] })], [picture('a')], { folder }),
  ).toMatchObject([{ status: 'changed', pixels: 1, image: { width: 17, height: 17 } }]);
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

test.each([
  ['moves', 'unsteady', (tick) => ({ marks: [[12, 12, tick]], movingPart: COUNTER })],
  ['is cut short', 'uncompared', () => ({ isCutShort: true })],
  ['has another animated file', 'uncompared', (tick) => ({ animatedImages: [tick] })],
])('a picture that %s is %s, and its verdict holds for one build', (_, status, loaded) => {
  const first = pair(loaded(1), loaded(2));
  expect(first.status).toBe(status);
  expect(pair(loaded(3), loaded(4)).image.hash).toBe(first.image.hash);
  expect(pair(loaded(1), loaded(2), 'second').image.hash).not.toBe(first.image.hash);
});

test('a picture that has stopped moving has changed', () => {
  expect(pair({}, { marks: [[12, 12, 0]], movingPart: COUNTER }).status).toBe('changed');
});

test('a control’s picture is trimmed, and is still known by its whole strip', () => {
  const hovered = { control: 'button', marks: [[20, 20, 0]], footer: 60 };
  expect(pair(hovered, hovered).image).toMatchObject({
    width: 37,
    hash: hashOf(picture('a', hovered).png.toString('base64')),
  });
});
