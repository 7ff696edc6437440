import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { compare } from './compare.ts';
import { subject } from './fixtures/pictures.ts';
import type { Roll, Shot, Size } from './model.ts';

function shot(story: string, size: Partial<Size> = {}, firstByte = 255): Shot {
  const whole = { width: 4, height: 4, ...size };
  const image = new PNG(whole);
  image.data.fill(255)[0] = firstByte;
  const png = PNG.sync.write(image).toString('base64');
  return { subject: subject('Tag', story), size: whole, png };
}

const roll = (...shots: Shot[]): Roll => ({ shots, failures: [] });
const statuses = (now: Roll, base: Roll | null): string[] =>
  compare(now, base).pictures.map(({ story, status }) => `${story} ${status}`);

test('tells added, removed and unchanged apart, and claims none of them without a base', () => {
  const now = roll(shot('Kept'), shot('New'));
  expect(statuses(now, roll(shot('Old'), shot('Kept')))).toEqual([
    'Kept unchanged',
    'New added',
    'Old removed',
  ]);
  expect(statuses(now, null)).toEqual(['Kept uncompared', 'New uncompared']);
});

test('one step in one channel of one pixel is a change, and all three images are kept', () => {
  const { pictures, files } = compare(roll(shot('A', {}, 254)), roll(shot('A')));
  expect(pictures).toMatchObject([{ status: 'changed', pixels: 1 }]);
  expect([...files.keys()].map((file) => file.split('/')[0])).toEqual([
    'pictures',
    'base',
    'differences',
  ]);
});

test('growing by a row of plain white is a change', () => {
  const { pictures } = compare(roll(shot('A', { height: 5 })), roll(shot('A')));
  expect(pictures).toMatchObject([{ status: 'changed', pixels: 4, difference: { height: 5 } }]);
});

test('growing below the cut is a change', () => {
  const [now, base] = [roll(shot('A', { cutFrom: 9 })), roll(shot('A', { cutFrom: 8 }))];
  expect(statuses(now, base)).toEqual(['A changed']);
});

test('a story that fails is not reported as removed', () => {
  const failures = [{ ...subject('Tag', 'A'), error: 'It threw.' }];
  expect(statuses({ shots: [], failures }, roll(shot('A')))).toEqual([]);
});
