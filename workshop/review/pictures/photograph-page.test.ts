import { expect, test } from 'vitest';
import { photographPage } from './photograph-page.ts';

// A browser takes many seconds to draw such a page, so this one only says what it was asked for.
test('a page that is too large for one picture goes on in others, down to its foot', async () => {
  const session = {
    call: async () => ({ width: 1000, height: 130_000, outOfFrame: [] }),
    screenshot: async ({ y, height }) => `${y} to ${y + height}`,
  };
  const pictures = await photographPage(session, { id: 'feed.light' }, []);
  expect(pictures.map(({ subject, png }) => [subject.id, png])).toEqual([
    ['feed.light', '0 to 60000'],
    ['feed.light.part-2', '60000 to 120000'],
    ['feed.light.part-3', '120000 to 130000'],
  ]);
});
