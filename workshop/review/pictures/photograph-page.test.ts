import { expect, test } from 'vitest';
import { photographPage } from './photograph-page.ts';

// A browser takes many seconds to draw such a page, so this one only says what it was asked for.
function photographed(height, hasEnded) {
  const extent = { width: 1000, height, window: { height: 700 }, outOfFrame: [] };
  const session = {
    call: async (name) => ({ extent, unscrollableFrames: [] })[name],
    screenshot: async (box) => `${box.y} to ${box.y + box.height}`,
  };
  return photographPage(session, { id: 'feed.light' }, { remarks: [], hasEnded });
}

test('a page that would not stop growing is cut short', async () => {
  expect(await photographed(9000, false)).toMatchObject([{ isCutShort: true }]);
  expect(await photographed(9000, true)).toMatchObject([{ isCutShort: false }]);
});

test('a page that is too large for one picture goes on in others, down to its foot', async () => {
  const pictures = await photographed(130_000, true);
  expect(pictures.map(({ subject, png }) => [subject.id, png])).toEqual([
    ['feed.light', '0 to 60000'],
    ['feed.light.part-2', '60000 to 120000'],
    ['feed.light.part-3', '120000 to 130000'],
  ]);
});
