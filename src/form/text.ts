/** Far more than any limit needs: 200 of the longest emoji take 3,000 code units. */
const MOST_CODE_UNITS = 5000;

/**
 * Counts what a person sees as a character. Text too long to count within a keystroke is
 * `Infinity`, which also stops one letter under a megabyte of accents from counting as 1.
 */
export function countCharacters(text: string): number {
  if (text.length > MOST_CODE_UNITS) return Infinity;
  return [...new Intl.Segmenter().segment(text)].length;
}

export function fitsIn(limit: number, text: string): boolean {
  // No text has more characters than code units, which spares counting a thousand short fields.
  return text.length <= limit || countCharacters(text) <= limit;
}

/** Whether there is anything to see: spaces and zero-width marks alone are blank. */
export function isFilled(text: string): boolean {
  return /[^\s\p{Default_Ignorable_Code_Point}]/u.test(text);
}
