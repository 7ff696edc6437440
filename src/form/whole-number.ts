import { isFilled } from './text.ts';

export interface Range {
  min: number;
  max: number;
}

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs follow one another. */
function digitValue(digit: string): number {
  const code = Number(digit.codePointAt(0));
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** Reads digits of any script, with padding and direction marks. Anything else is `NaN`. */
export function readWholeNumber(text: string): number {
  const digits = text.replace(/\p{Bidi_Control}/gu, '').trim();
  // Fifteen digits is the most that a number always holds exactly.
  if (!/^\p{Nd}{1,15}$/u.test(digits)) return NaN;
  return [...digits].reduce((sum, digit) => sum * 10 + digitValue(digit), 0);
}

/** The text after Up (1) or Down (-1). What is no number, or can go no further, stays as typed. */
export function stepped(text: string, by: 1 | -1, { min, max }: Range): string {
  if (!isFilled(text)) return String(min);
  const value = readWholeNumber(text);
  const next = Math.min(Math.max(value + by, min), max);
  return Math.sign(next - value) === by ? String(next) : text;
}

/** Guards a limit that a caller sets, which would otherwise make a form that nobody can send. */
export function assertLimit(name: string, limit: number): void {
  if (Number.isInteger(limit) && limit >= 1) return;
  throw new RangeError(`${name} must be a whole number of 1 or more, but is ${limit}.`);
}
