// How a picture's verdicts are read.
import type { ReviewItem } from '../model/review.ts';
import type { Decision, Opinion } from '../model/verdict.ts';
import { missingFrom, notesOf } from './notes.ts';

export const DECISIONS: Record<Decision, string> = {
  approved: 'Approved',
  'needs-change': 'Needs change',
};

export const FAILED = 'failed';

export function fingerprintOf(item: ReviewItem): string {
  if (item.status === 'failed') return FAILED;
  // Approving a picture is not approving its removal, though the pixels are the same.
  return item.status === 'removed' ? `removed:${item.image.hash}` : item.image.hash;
}

export const isRequest = ({ decision }: Opinion): boolean => decision === 'needs-change';

export const isApproval = ({ decision }: Opinion): boolean => decision === 'approved';

/**
 * Reads a picture's verdicts as one, with every note. A request comes before an approval, even if
 * it was made of an earlier picture, since whoever approved has not ended it.
 */
export function opinionOn(fingerprint: string, opinions: Opinion[] = []): Opinion {
  const weight = (opinion: Opinion): number =>
    (isRequest(opinion) ? 4 : isApproval(opinion) ? 2 : 0) +
    (opinion.fingerprint === fingerprint ? 1 : 0);
  const [first] = opinions.toSorted((a, b) => weight(b) - weight(a));
  if (!first) return { fingerprint, decision: null, note: '' };

  const note = notesOf(opinions);
  const earlierNotes = opinions.map((each) => each.resolved);
  const resolved = missingFrom(note, earlierNotes);
  return {
    fingerprint: first.fingerprint,
    decision: first.decision,
    note,
    ...(resolved !== '' && { resolved }),
  };
}

export function isOutOfDate(fingerprint: string, opinion: Opinion): boolean {
  return opinion.fingerprint !== fingerprint && (opinion.decision !== null || opinion.note !== '');
}

/** The decision that holds for the picture as it is now. */
export function decisionOn(fingerprint: string, opinion: Opinion): Decision | null {
  return opinion.fingerprint === fingerprint ? opinion.decision : null;
}
