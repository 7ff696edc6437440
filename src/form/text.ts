/** The longest emoji takes 15 code units, so no text within the limit is longer than this. */
function mostCodeUnits(limit: number): number {
  return Math.max(5000, limit * 15);
}

/**
 * Counts what a person sees as a character. Text far past the limit is `Infinity`, which keeps a
 * keystroke quick, and also stops one letter under a megabyte of accents from counting as 1.
 */
export function countCharacters(text: string, limit: number): number {
  if (text.length > mostCodeUnits(limit)) return Infinity;
  return [...new Intl.Segmenter().segment(text)].length;
}

export function fitsIn(limit: number, text: string): boolean {
  // No text has more characters than code units, which spares counting a thousand short fields.
  return text.length <= limit || countCharacters(text, limit) <= limit;
}

/** Whether there is anything to see: spaces and zero-width marks alone are blank. */
export function isFilled(text: string): boolean {
  return /[^\s\p{Default_Ignorable_Code_Point}]/u.test(text);
}
