import type { Box } from '../contract/geometry.ts';
import { contrast } from '../contract/contrast.ts';

/** Pixels as RGBA, and where on the page they are. */
export interface Pixels extends Box {
  data: Buffer;
}

const colorAt = (pixels: Pixels, x: number, y: number): number =>
  pixels.data.readUInt32BE(((y - pixels.y) * pixels.width + x - pixels.x) * 4);

/**
 * The contrast that at least `enough` pixels of the ring have, or null if nothing changed.
 * `focused` is a part of `resting`.
 */
export function ringContrast(resting: Pixels, focused: Pixels, enough: number): number | null {
  const surround = colorAt(resting, focused.x, focused.y);
  const ratios: number[] = [];
  for (let y = focused.y; y < focused.y + focused.height; y++) {
    for (let x = focused.x; x < focused.x + focused.width; x++) {
      const [before, after] = [colorAt(resting, x, y), colorAt(focused, x, y)];
      if (before === after) continue;
      const change = contrast(before, after);
      // A grey border that turns blue is seen against the page, though the two are equally dark.
      const isNewHue = [24, 16, 8].some(
        (shift) => Math.abs(((before >>> shift) & 255) - ((after >>> shift) & 255)) > 48,
      );
      ratios.push(isNewHue ? Math.max(change, contrast(after, surround)) : change);
    }
  }
  return ratios.toSorted((a, b) => b - a)[Math.min(enough, ratios.length) - 1] ?? null;
}
