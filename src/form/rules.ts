import * as z from 'zod/mini';
import { fitsIn, isFilled } from './text.ts';
import { readWholeNumber, type Range } from './whole-number.ts';

export const NAME_LIMIT = 200;

type TooLong = (limit: number) => string;

/** Trimmed text. Each check ends the field's checks, so that it has one message at most. */
export function requiredText(
  limit: number,
  missing: string,
  tooLong: TooLong,
): z.ZodMiniString<string> {
  return z.string(missing).check(
    z.trim(),
    z.refine(isFilled, { error: missing, abort: true }),
    z.refine((text) => fitsIn(limit, text), { error: tooLong(limit), abort: true }),
  );
}

/** Trimmed text, which is `''` when left out. */
export function optionalText(
  limit: number,
  tooLong: TooLong,
): z.ZodMiniDefault<z.ZodMiniString<string>> {
  const error = tooLong(limit);
  const fits = z.refine<string>((text) => fitsIn(limit, text), error);
  return z._default(z.string(error).check(z.trim(), fits), '');
}

/** A number in the range, from the text of a field or from the number in a payload. */
export function wholeNumber(
  { min, max }: Range,
  missing: string,
  invalid: string,
): z.ZodMiniType<number, string | number> {
  const isGiven = (value: unknown): boolean =>
    typeof value === 'string' ? isFilled(value) : typeof value === 'number';
  return z
    .pipe(
      z.custom<string | number>(isGiven, missing),
      z.transform((value) => readWholeNumber(String(value))),
    )
    .check(z.refine((value) => value >= min && value <= max, invalid));
}
