import type { Box, Size } from '../../contract/geometry.ts';
import type { SavedPicture } from '../model/review.ts';

export type Subject = Omit<SavedPicture, 'image' | 'outOfFrame' | 'movingParts'>;

/** As the browser gave it: not yet trimmed, compared or saved. */
export interface Picture {
  subject: Subject;
  png: Buffer;
  /** The size of the window, for a picture that starts at the top of the page. */
  window?: Size;
  outOfFrame: string[];
  /** The story draws something that belongs in this picture, and that no picture could hold. */
  isCutShort?: boolean;
  /** A hash of each animated file in it. */
  animatedImages?: number[];
  /** Where two loads of the story differed. */
  movingPart?: Box;
}

export const twinOf = ({ subject }: Picture, others: Picture[] = []): Picture | undefined =>
  others.find((other) => other.subject.id === subject.id);

export const haveSameAnimations = (a: Picture, b: Picture): boolean =>
  String(a.animatedImages) === String(b.animatedImages);
