// A reason for a whole story or component is stored as the end of each of its pictures' notes.
const BREAK = '\n\n';

/** The paragraphs that all these notes end with. */
export function sharedReason(notes: string[]): string {
  const paragraphs = notes[0]?.split(BREAK) ?? [];
  const endings = paragraphs.map((_, at) => paragraphs.slice(at).join(BREAK));
  const isShared = (ending: string): boolean =>
    notes.every((note) => note === ending || note.endsWith(BREAK + ending));
  return endings.find(isShared) ?? '';
}

/** Puts another reason in the place of the one that a note ends with. */
export function withReason(note: string, earlier: string, reason: string): string {
  const own = earlier === '' ? note : note.slice(0, -(BREAK + earlier).length);
  return [own, reason].filter(Boolean).join(BREAK);
}
