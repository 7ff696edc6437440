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
  /** A person could scroll to more than it shows. One of its remarks says what. */
  isCutShort?: boolean;
  /** A hash of each animation in it. */
  animations?: number[];
  /** Where two loads of the story differed. */
  movingPart?: Box;
}

export const twinOf = ({ subject }: Picture, others: Picture[] = []): Picture | undefined =>
  others.find((other) => other.subject.id === subject.id);

const ANIMATION_REMARK = 'An animation has changed, outside the one frame that is shown here.';

/** What tells two pictures apart, though no pixel may. Each is a remark. */
export function unshownChanges(now: Picture, before: Picture): string[] {
  const onlyIn = (one: Picture, other: Picture): string[] =>
    one.outOfFrame.filter((remark) => !other.outOfFrame.includes(remark));
  return [
    ...(String(now.animations) === String(before.animations) ? [] : [ANIMATION_REMARK]),
    ...onlyIn(now, before),
    ...onlyIn(before, now).map((remark) => `In the base: ${remark}`),
  ];
}
