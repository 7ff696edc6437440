export const COLORS = ['red', 'blue', 'green'] as const;

export type DefaultColor = (typeof COLORS)[number];

export interface ColorOption<Color extends string = string> {
  /** What the order holds. */
  value: Color;
  /** What the select shows. */
  label: string;
}

/** The values of a caller's colors. It throws for a list that nobody could choose from. */
export function colorValues(colors: readonly { value: string }[]): string[] {
  if (!Array.isArray(colors) || colors.length === 0) {
    throw new RangeError('colors must be a list of one color or more.');
  }
  const values = colors.map((color) => color?.value);
  for (const [index, value] of values.entries()) {
    const name = `colors[${index}].value`;
    if (typeof value !== 'string' || value === '') {
      throw new RangeError(`${name} must be text that is not empty.`);
    }
    if (values.indexOf(value) < index) throw new RangeError(`${name} repeats "${value}".`);
  }
  return values;
}
