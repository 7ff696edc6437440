import { PNG } from 'pngjs';
import type { Size } from '../contract/geometry.ts';

const MARGIN = 16;

export const encode = (image: PNG): Buffer =>
  PNG.sync.write(image, { filterType: 2, deflateLevel: 3, deflateStrategy: 0 });

/**
 * Cuts the empty page away to the right of what is drawn, and below it. The top left corner stays,
 * so that a move is a change, and the margins are at least as wide as those there.
 */
export function trimmed(png: Buffer): Size & { png: Buffer } {
  const page = PNG.sync.read(png, { checkCRC: false });
  const pixels = new Uint32Array(Uint8Array.from(page.data).buffer);
  const background = pixels.at(-1);
  const drawn = { left: page.width, top: page.height, right: 0, bottom: 0 };
  for (let y = 0; y < page.height; y++) {
    const row = pixels.subarray(y * page.width, (y + 1) * page.width);
    let [left, right] = [0, row.length];
    while (left < right && row[left] === background) left++;
    while (left < right && row[right - 1] === background) right--;
    if (left === right) continue;
    drawn.left = Math.min(drawn.left, left);
    drawn.top = Math.min(drawn.top, y);
    drawn.right = Math.max(drawn.right, right);
    drawn.bottom = y + 1;
  }
  const isBlank = drawn.right === 0;
  const width = Math.min(page.width, isBlank ? 320 : drawn.right + Math.max(MARGIN, drawn.left));
  const height = Math.min(page.height, isBlank ? 64 : drawn.bottom + Math.max(MARGIN, drawn.top));
  const picture = new PNG({ width, height });
  PNG.bitblt(page, picture, 0, 0, width, height, 0, 0);
  return { width, height, png: encode(picture) };
}
