import type { PNG } from 'pngjs';
import type { Size } from '../../contract/geometry.ts';
import { colorsOf } from './pixels.ts';

const MARGIN = 16;
const BLANK: Size = { width: 320, height: 64 };

/**
 * The size of a page without the empty window to the right of what is drawn, and below it. The top
 * left corner stays, and the margins are at least as wide as those there.
 */
export function trimmedSize(page: PNG, window: Size): Size {
  const pixels = colorsOf(page);
  const background = pixels.at(-1);
  const drawn = { left: page.width, top: page.height, right: 0, bottom: 0 };
  let emptyPixels = 0;
  for (const pixel of pixels) if (pixel === background) emptyPixels++;
  // The last pixel may be a footer's or a sidebar's, and those are no empty space.
  if (emptyPixels < pixels.length / 2) return { width: page.width, height: page.height };

  for (let y = 0; y < page.height; y++) {
    const row = pixels.subarray(y * page.width, (y + 1) * page.width);
    let left = 0;
    let right = row.length;
    while (left < right && row[left] === background) left++;
    while (left < right && row[right - 1] === background) right--;
    if (left === right) continue;
    drawn.left = Math.min(drawn.left, left);
    drawn.top = Math.min(drawn.top, y);
    drawn.right = Math.max(drawn.right, right);
    drawn.bottom = y + 1;
  }
  const needed =
    drawn.right === 0
      ? BLANK
      : {
          width: drawn.right + Math.max(MARGIN, drawn.left),
          height: drawn.bottom + Math.max(MARGIN, drawn.top),
        };
  // Only its content makes a page larger than its window, so none of that size is to spare.
  const along = (side: keyof Size): number =>
    page[side] > window[side] ? page[side] : Math.min(page[side], needed[side]);
  return { width: along('width'), height: along('height') };
}

/** The size of a strip around a control, without the columns at its right that are all alike. */
export function trimmedStripSize(strip: PNG): Size {
  const pixels = colorsOf(strip);
  let drawnWidth = 0;
  for (let y = 0; y < strip.height; y++) {
    const row = pixels.subarray(y * strip.width, (y + 1) * strip.width);
    drawnWidth = Math.max(drawnWidth, row.findLastIndex((pixel) => pixel !== row.at(-1)) + 1);
  }
  return { width: Math.min(strip.width, drawnWidth + MARGIN), height: strip.height };
}
