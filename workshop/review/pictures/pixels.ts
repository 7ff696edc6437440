// What the review does with the pixels of a picture.
import { PNG } from 'pngjs';
import type { Box, Size } from '../../contract/geometry.ts';

/** The strip between two screens of a pane, and each channel of its colour. */
const GAP = 8;
const GREY = 128;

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
  if (width === image.width && height === image.height) return image;
  const sheet = new PNG({ width, height });
  const kept = [Math.min(width, image.width), Math.min(height, image.height)] as const;
  PNG.bitblt(image, sheet, 0, 0, ...kept, 0, 0);
  return sheet;
}

export function stacked(images: PNG[]): PNG {
  const width = Math.max(1, ...images.map((image) => image.width));
  const height = images.reduce((sum, image) => sum + GAP + image.height, -GAP);
  const sheet = new PNG({ width, height: Math.max(1, height) });
  sheet.data.fill(GREY);
  let top = 0;
  for (const image of images) {
    PNG.bitblt(image, sheet, 0, 0, image.width, image.height, 0, top);
    top += image.height + GAP;
  }
  return sheet;
}

/** The smallest box that holds every pixel in which two pictures differ, if any does. */
export function differingBox(one: PNG, other: PNG): Box | undefined {
  const size = sizeAround(one, other);
  const a = colorsOf(resized(one, size));
  const b = colorsOf(resized(other, size));
  const edges = { left: size.width, top: size.height, right: 0, bottom: 0 };
  for (let at = 0; at < a.length; at++) {
    if (a[at] === b[at]) continue;
    const x = at % size.width;
    const y = Math.floor(at / size.width);
    edges.left = Math.min(edges.left, x);
    edges.top = Math.min(edges.top, y);
    edges.right = Math.max(edges.right, x + 1);
    edges.bottom = y + 1;
  }
  const { left, top, right, bottom } = edges;
  return right > 0 ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}
