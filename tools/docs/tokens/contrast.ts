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

/** Two colours that meet on screen, and the ratio that WCAG AA asks of them, if any. */
export interface Pairing {
  front: string;
  back: string;
  needs: 3 | 4.5 | null;
}

/** Colours are named by purpose, so a name says what a colour is seen against. */
export function pairingOf(name: string, all: string[]): Pairing {
  const stem = name.replace(/^on-|-surface$/, '');
  if (stem !== name && all.includes(stem)) {
    const [front, back] = name.startsWith('on-') ? [name, stem] : [stem, name];
    return { front, back, needs: 4.5 };
  }
  if (/^(page|surface|selected|highlight)/.test(name)) {
    return { front: 'text', back: name, needs: 4.5 };
  }
  const needs = name === 'border' ? null : /^(border|focus)/.test(name) ? 3 : 4.5;
  return { front: name, back: 'surface', needs };
}
