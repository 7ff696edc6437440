/** Two colours that meet on screen, and the ratio that WCAG AA asks of them, if any. */
export interface Pair {
  front: string;
  back: string;
  needs: 3 | 4.5 | null;
}

/** What a page, a card, a notice or a row is filled with. Any text may stand on these. */
const PLAIN = /^(page|surface|selected)|^accent \+ /;
const TINT = /^highlight|-surface\b/;

/** The backgrounds that these styles mix from two tokens, by a name such as `accent + selected`. */
export function mixesIn(css: string): Map<string, string> {
  const values = css.match(/(?<=background(-color)?:\s+)color-mix\([^;]+/g) ?? [];
  return new Map(
    values.flatMap((value) => {
      const tokens = value.match(/(?<=--cw-color-)[\w-]+/g) ?? [];
      return tokens.length === 2 ? [[tokens.join(' + '), value]] : [];
    }),
  );
}

/** Colours are named by purpose, so a name says what a colour is seen against. */
function backsOf(front: string, all: string[]): string[] {
  const plain = all.filter((name) => PLAIN.test(name));
  if (PLAIN.test(front) || TINT.test(front) || /-hover$| \+ /.test(front)) return [];
  if (front.startsWith('on-')) {
    return all.filter((name) => `on-${name.replace(/-hover$/, '')}` === front);
  }
  // The box of a selected row is drawn in the accent.
  if (front.startsWith('border')) return plain.filter((name) => !name.includes('selected'));
  const tints = all.filter((name) =>
    front === 'text' ? TINT.test(name) : name === `${front}-surface`,
  );
  return [...plain, ...tints];
}

export function pairsAmong(all: string[]): Pair[] {
  return all.flatMap((front) => {
    const needs = front === 'border' ? null : /^(border|focus)/.test(front) ? 3 : 4.5;
    return backsOf(front, all).map((back) => ({ front, back, needs }));
  });
}
