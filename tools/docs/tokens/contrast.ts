/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[];

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG 2 ratio, rounded down, since 4.499 does not meet 4.5. */
export function contrast(one: Rgb, other: Rgb): number {
  const levels = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.floor((100 * Math.max(...levels)) / Math.min(...levels) + 1e-9) / 100;
}
