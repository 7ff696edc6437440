import { count } from '../../lib/text.ts';
import { differs, storyIdOf, type ReviewItem } from '../model/review.ts';
import type { Decision, Opinion, Verdicts } from '../model/verdict.ts';
import { FAILED, decisionOn, fingerprintOf, opinionOn } from './verdict.ts';

/** Where an item stands. `open` awaits a decision, and `exempt` needs none. */
export type ReviewStatus = Decision | 'open' | 'exempt';

/** Each picture does that is not known to be as it was, and with no base none is. */
export function needsApproval(item: ReviewItem): boolean {
  return differs(item) || item.status === 'uncompared' || item.status === 'unsteady';
}

export function reviewStatusOf(item: ReviewItem, verdicts: Verdicts): ReviewStatus {
  const fingerprint = fingerprintOf(item);
  const opinion = opinionOn(fingerprint, verdicts.get(item.id));
  const decision = decisionOn(fingerprint, opinion);
  if (decision === 'needs-change') return decision;
  if (needsApproval(item) || item.status === 'failed') return decision ?? 'open';
  // Someone has to see whether the picture, as it is now, answers a request on an earlier one.
  return opinion.decision === 'needs-change' ? 'open' : 'exempt';
}

export type Tally = Record<ReviewStatus | 'failed', number>;

export function tally(items: ReviewItem[], verdicts: Verdicts): Tally {
  const counts: Tally = { approved: 0, 'needs-change': 0, open: 0, exempt: 0, failed: 0 };
  for (const item of items) {
    counts[reviewStatusOf(item, verdicts)] += 1;
    if (item.status === 'failed') counts.failed += 1;
  }
  return counts;
}

export interface SignOff {
  kind: 'unfinished' | 'blocked' | 'approved';
  headline: string;
}

export function outcomeOf(counts: Tally): SignOff {
  const { approved, 'needs-change': requested, open, failed } = counts;
  const obstacles = [
    ...(requested > 0 ? [`${count(requested, 'change')} requested`] : []),
    ...(failed > 0 ? [`${count(failed, 'story', 'stories')} failed`] : []),
  ];
  if (open > 0) {
    const headline = [`${open.toLocaleString('en')} to review`, ...obstacles].join(', ');
    return { kind: 'unfinished', headline };
  }
  if (obstacles.length > 0) {
    return { kind: 'blocked', headline: `Review complete: ${obstacles.join(', ')}` };
  }
  const headline = approved > 0 ? 'Review complete: all approved' : 'Nothing to review';
  return { kind: 'approved', headline };
}

/** A request or a note whose picture is not in this review, as when its story has failed. */
export interface OrphanedVerdict extends Opinion {
  id: string;
  storyId: string;
}

export function orphanedIn(verdicts: Verdicts, present: ReadonlySet<string>): OrphanedVerdict[] {
  const orphans: OrphanedVerdict[] = [];
  for (const [id, given] of verdicts) {
    if (present.has(id)) continue;
    const opinion = opinionOn('', given);
    const saysSomething = opinion.decision === 'needs-change' || opinion.note.trim() !== '';
    // What was said about a failure ends with the failure.
    if (saysSomething && opinion.fingerprint !== FAILED) {
      orphans.push({ ...opinion, id, storyId: storyIdOf(id) });
    }
  }
  return orphans;
}
