import type { Opinion } from '../model/verdict.ts';

const BREAK = '\n\n';

export const notesOf = (opinions: Opinion[]): string =>
  [...new Set(opinions.map(({ note }) => note))].filter(Boolean).join(BREAK);

/** The paragraphs of `notes` that cannot be read in `text`, each of them once. */
export function missingFrom(text: string, notes: (string | undefined)[]): string {
  const paragraphs = notes.flatMap((note) => note?.split(BREAK) ?? []).map((each) => each.trim());
  return [...new Set(paragraphs)].filter((each) => !text.includes(each)).join(BREAK);
}

/** The notes and the earlier notes together. */
export const wordsOf = (opinions: Opinion[]): string =>
  opinions.flatMap(({ note, resolved = '' }) => [note, resolved]).join(BREAK);
