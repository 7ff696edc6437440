import { contrast as ratio } from '../../../workshop/contract/contrast.ts';

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[];

const packed = ([red = 0, green = 0, blue = 0]: Rgb): number =>
  (red << 24) | (green << 16) | (blue << 8);

/** The WCAG 2 ratio, rounded down, since 4.499 does not meet 4.5. */
export function contrast(one: Rgb, other: Rgb): number {
  return Math.floor(100 * ratio(packed(one), packed(other)) + 1e-9) / 100;
}
