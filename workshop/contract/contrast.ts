/** What WCAG asks of text of any size. */
export const ENOUGH_CONTRAST = 4.5;

const LINEAR = Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

function luminance(color: number): number {
  const channel = (shift: number): number => LINEAR[(color >>> shift) & 255] ?? 0;
  return 0.2126 * channel(24) + 0.7152 * channel(16) + 0.0722 * channel(8);
}

/** WCAG's contrast ratio of two opaque colours, each as `0xRRGGBBAA`. */
export function contrast(a: number, b: number): number {
  const one = luminance(a) + 0.05;
  const other = luminance(b) + 0.05;
  return Math.max(one, other) / Math.min(one, other);
}
