import { fold } from './fold.ts';
import { findRow, type Rows } from './rows.ts';

const PAUSE_MS = 1000;

export interface Typing {
  text: string;
  time: number;
}

/** Adds a key to what has been typed, or starts again after a pause. */
export function addKey(typing: Typing | undefined, key: string, time: number): Typing {
  const earlier = typing && time - typing.time < PAUSE_MS ? typing.text : '';
  return { text: earlier + fold(key), time };
}

/** The next row that starts with the text, or -1. One letter, or a letter repeated, cycles. */
export function findTyped(rows: Rows, from: number, text: string): number {
  const search = (prefix: string, start: number): number => {
    const indexAt = (step: number): number => (start + step) % rows.count;
    const step = findRow(rows, (each) =>
      fold(rows.textAt(indexAt(each)))
        .trimStart()
        .startsWith(prefix),
    );
    return step < 0 ? -1 : indexAt(step);
  };

  const [first = '', ...rest] = text;
  if (rest.length === 0) return search(first, from + 1);
  // "11" is looked for as it stands before it is read as "the second row that starts with 1".
  const whole = search(text, from);
  return whole < 0 && rest.every((key) => key === first) ? search(first, from + 1) : whole;
}
