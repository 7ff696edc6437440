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

const EDITED = { areAsInBase: false, fingerprint: 'first' };
const output = (sources = EDITED) => ({ folder: folderWith(), sources: async () => sources });
const statuses = async (now, base) =>
  (await compare(now, base, output())).map(({ id, status }) => `${id} ${status}`);
const pair = async (now, before, sources) =>
  (await compare([picture('a', now)], [picture('a', before)], output(sources)))[0];

test('tells added, removed and unchanged apart, and claims none of them without a base', async () => {
  const now = [picture('kept'), picture('new')];
  expect(await statuses(now, [picture('old'), picture('kept')])).toEqual([
    'kept unchanged',
    'new added',
    'old removed',
  ]);
  expect(await statuses(now, null)).toEqual(['kept uncompared', 'new uncompared']);
});

test('one step in one channel of one pixel is a change, and all three images are kept', async () => {
  const { folder } = output();
  expect(
    await compare([picture('a', { marks: [[0, 0, 254]] })], [picture('a')], { folder }),
  ).toMatchObject([{ status: 'changed', pixels: 1, image: { width: 17, height: 17 } }]);
  expect(readdirSync(folder)).toEqual(['base', 'differences', 'pictures']);
});

test('growing by a row of plain white is a change, and the sheet shows it', async () => {
  expect(await pair({ height: 101 }, {})).toMatchObject({
    status: 'changed',
    pixels: 100,
    difference: { height: 101 },
  });
});

test('halving a footer is a change, for which an earlier verdict does not hold', async () => {
  const { status, image, before } = await pair(
    { height: 150, footer: 50 },
    { height: 200, footer: 100 },
  );
  expect([status, image.height, before.height]).toEqual(['changed', 150, 200]);
  expect(image.hash).not.toBe(before.hash);
});

const DOUBTS = [
  ['is cut short', 'uncompared', () => ({ isCutShort: true })],
  ['has another animation', 'uncompared', (tick) => ({ animations: [tick] })],
  ['lacks another file', 'uncompared', (tick) => ({ outOfFrame: [`${tick}.css did not load.`] })],
];

test.each([
  ['moves', 'unsteady', (tick) => ({ marks: [[12, 12, tick]], movingPart: COUNTER })],
  ...DOUBTS,
])(
  'a picture that %s is %s, and its verdict lasts as its sources do',
  async (_, status, loaded) => {
    const first = await pair(loaded(1), loaded(2));
    expect(first.status).toBe(status);
    expect((await pair(loaded(3), loaded(4))).image.hash).toBe(first.image.hash);
    const second = await pair(loaded(1), loaded(2), { ...EDITED, fingerprint: 'second' });
    expect(second.image.hash).not.toBe(first.image.hash);
  },
);

test.each(DOUBTS)('one that %s needs no verdict if its sources are the base’s', async (...row) => {
  const [, , loaded] = row;
  const sources = { ...EDITED, areAsInBase: true };
  expect((await pair(loaded(1), loaded(2), sources)).status).toBe('unchanged');
});

test('a story that is loading on both sides has been compared', async () => {
  const loading = { outOfFrame: ['It was still loading /figs.'] };
  expect((await pair(loading, loading)).status).toBe('unchanged');
});

test('a picture that has stopped moving has changed', async () => {
  expect((await pair({}, { marks: [[12, 12, 0]], movingPart: COUNTER })).status).toBe('changed');
});

test('a control’s picture is trimmed, and is still known by its whole strip', async () => {
  const hovered = { control: 'button', marks: [[20, 20, 0]], footer: 60 };
  expect((await pair(hovered, hovered)).image).toMatchObject({
    width: 37,
    hash: hashOf(picture('a', hovered).png.toString('base64')),
  });
});
