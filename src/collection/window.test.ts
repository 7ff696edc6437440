import { expect, test } from 'vitest';
import { MAX_SCROLL_HEIGHT, offsetShowing, range, rowsToDraw, scrollRatio } from './window.ts';

test.each([
  ['at the top', 0, 100, 0, range(0, 14)],
  ['with the tab stop at the first edge', 50, 100, 46, range(46, 64)],
  ['with the tab stop above', 50, 100, 45, range(45, 64)],
  ['with the tab stop at the very top', 50, 100, 0, [0, ...range(46, 64)]],
  ['with the tab stop below', 50, 100, 64, range(46, 65)],
  ['when the list has shrunk under the view', 50, 20, 19, range(6, 20)],
])('the rows drawn %s', (_, first, count, tabStop, expected) => {
  expect(rowsToDraw({ first, size: 10 }, count, [tabStop]).map(({ index }) => index)).toEqual(
    expected,
  );
});

test.each([
  [2, 20],
  [12, 100],
  [30, 260],
])('showing row %i scrolls no further than needed', (index, offset) => {
  expect(offsetShowing(index, 100, { count: 100, rowHeight: 10, viewHeight: 50 })).toBe(offset);
});

test('the end of the scrollbar is the end of the rows, however many', () => {
  const geometry = { count: 500_000, rowHeight: 72, viewHeight: 600 };
  expect((MAX_SCROLL_HEIGHT - 600) * scrollRatio(geometry)).toBeCloseTo(500_000 * 72 - 600);
  expect(scrollRatio({ ...geometry, count: 100 })).toBe(1);
});
