const NOT_ASCII = /[^ -~]/;
// Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other marks are letters.
const ACCENTS = /[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u065f]/g;
// Unicode splits these, but each is a letter of its own: й, ў, ї, and kana such as ぎ and ぱ.
const WHOLE_LETTERS = /[иу]\u0306|і\u0308|.[\u3099\u309a]/g;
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

// A Korean syllable is typed a key at a time, and its last consonant may turn out to start the
// next one. So double vowels and final consonants are compared as the keys that type them.
const VOWELS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ';
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';
const KOREAN = /[\u116a-\u1174\u11a8-\u11c2]/g;
const KOREAN_KEYS = `${VOWELS} ${FINALS}`.normalize('NFKD').split(' ');

function koreanKeys(part: string): string {
  const code = part.charCodeAt(0);
  return KOREAN_KEYS[code < 0x11a8 ? code - 0x116a : code - 0x11a8 + 11] ?? part;
}

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Text without its case and accents, for comparing what was typed with what is shown. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(WHOLE_LETTERS, (letter) => letter.normalize())
    .replace(ACCENTS, '')
    .replace(KOREAN, koreanKeys)
    .replace(UNSPLIT, (letter) => PLAIN[letter] ?? letter);
}
