// What the review does with the pixels of a picture.
import { PNG } from 'pngjs';
import type { Box, Size } from '../../contract/geometry.ts';

/** Differing pixels are gathered in squares of this size, or larger ones on a large page. */
const CELL = 8;
const MOST_CELLS = 20_000;

export const decode = (png: Buffer): PNG => PNG.sync.read(png, { checkCRC: false });

export const encode = (image: PNG): Buffer =>
  PNG.sync.write(image, { filterType: 2, deflateLevel: 3, deflateStrategy: 0 });

/** A copy, with a number for each pixel. */
export const colorsOf = ({ data }: PNG): Uint32Array =>
  new Uint32Array(Uint8Array.from(data).buffer);

export const sizeAround = (a: Size, b: Size): Size => ({
  width: Math.max(a.width, b.width),
  height: Math.max(a.height, b.height),
});

/** Cuts a picture at the right and the bottom, or adds transparent pixels there. */
export function resized(image: PNG, { width, height }: Size): PNG {
  const sheet = new PNG({ width, height });
  const kept = [Math.min(width, image.width), Math.min(height, image.height)] as const;
  PNG.bitblt(image, sheet, 0, 0, ...kept, 0, 0);
  return sheet;
}

/** A copy in which the boxes are transparent, as no pixel of a page is. */
export function without(image: PNG, boxes: Box[]): PNG {
  if (boxes.length === 0) return image;
  const copy = resized(image, image);
  for (const { x, y, width, height } of boxes) {
    const left = Math.max(x, 0);
    const right = Math.min(x + width, image.width);
    if (left >= right) continue;
    for (let row = Math.max(y, 0); row < Math.min(y + height, image.height); row++)
      copy.data.fill(0, (row * image.width + left) * 4, (row * image.width + right) * 4);
  }
  return copy;
}

/** It has one colour at most, besides what is transparent. */
export function isBlank(image: PNG): boolean {
  const colors = colorsOf(image);
  const first = colors.find((color) => color !== 0);
  return colors.every((color) => color === 0 || color === first);
}

/** Small boxes that together hold every pixel in which two pictures differ. */
export function differingSpots(one: PNG, other: PNG): Box[] {
  const size = sizeAround(one, other);
  const a = colorsOf(resized(one, size));
  const b = colorsOf(resized(other, size));
  const cell = Math.max(CELL, Math.ceil(Math.sqrt(a.length / MOST_CELLS)));
  const spots = new Map<number, { left: number; top: number; right: number; bottom: number }>();
  for (let at = 0; at < a.length; at++) {
    if (a[at] === b[at]) continue;
    const x = at % size.width;
    const y = Math.floor(at / size.width);
    const key = Math.floor(y / cell) * size.width + Math.floor(x / cell);
    const spot = spots.get(key) ?? { left: x, top: y, right: x, bottom: y };
    spot.left = Math.min(spot.left, x);
    spot.right = Math.max(spot.right, x);
    spot.bottom = y;
    spots.set(key, spot);
  }
  return [...spots.values()].map(({ left, top, right, bottom }) => ({
    x: left,
    y: top,
    width: right - left + 1,
    height: bottom - top + 1,
  }));
}
