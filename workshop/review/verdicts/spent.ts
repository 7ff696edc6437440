// A committed file of verdicts outlives its change, so the next change has to tell which are over.
import { itemsOf, storyIdOf, type ReviewItem, type Review } from '../model/review.ts';
import type { Verdict, Verdicts } from '../model/verdict.ts';
import { isSameVerdict } from './merge.ts';
import { needsApproval } from './outcome.ts';
import { fingerprintOf } from './verdict.ts';

/** The picture that the verdict is about has become the base's, or needs no approval any more. */
function isSettled(item: ReviewItem, { fingerprint }: Verdict): boolean {
  if (fingerprint === fingerprintOf(item)) return !needsApproval(item);
  if (item.status === 'changed') return fingerprint === item.before.hash;
  return item.status === 'removed' ? fingerprint === item.image.hash : !needsApproval(item);
}

const isOpen = ({ decision, note }: Verdict): boolean =>
  decision === 'needs-change' || (decision === null && note.trim() !== '');

/** It has no words, and ends no request that a colleague may still hold. */
const isBareApproval = ({ decision, note, resolved }: Verdict): boolean =>
  decision === 'approved' && note === '' && resolved === undefined;

/** Gives a function that leaves out the verdicts which this review has no more use for. */
export function spentFilter(review: Review): (verdicts: Verdicts) => Verdicts {
  const items = new Map(itemsOf(review).map((item) => [item.id, item]));
  const committed = new Map(review.verdicts);

  const isSpent = (id: string, verdict: Verdict): boolean => {
    if (isOpen(verdict)) return false;
    const item = items.get(id);
    // A picture that is missing because its story failed, or was not chosen, may yet need it.
    const isOver = item ? isSettled(item, verdict) : !review.isPartial && !items.has(storyIdOf(id));
    if (!isOver) return false;
    const isCommitted = committed.get(id)?.some((each) => isSameVerdict(each, verdict)) ?? false;
    return isCommitted || isBareApproval(verdict);
  };
  return (verdicts) =>
    new Map([...verdicts].filter(([id, given]) => !given.every((each) => isSpent(id, each))));
}

/** The end of a request is passed on for good, or a colleague's copy would bring the request back. */
export function toExport(all: Verdicts, unspent: Verdicts): Verdicts {
  return new Map(
    [...all].filter(
      ([id, given]) => unspent.has(id) || given.some(({ resolved }) => resolved !== undefined),
    ),
  );
}
