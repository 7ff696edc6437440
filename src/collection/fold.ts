const NOT_ASCII = /[^ -~]/;
// Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other marks are letters.
const ACCENTS = /[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u065f]/g;
// Unicode does not split these into a letter and an accent.
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};
const UNSPLIT = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Text without its case and accents, for comparing what was typed with what is shown. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNSPLIT, (letter) => PLAIN[letter] ?? letter);
}
