import { count } from '../../text.ts';
import { differs, storyIdOf, type Item } from '../model.ts';
import { FAILED, decisionOn, fingerprintOf, hasLapsed, opinionOn } from './verdict.ts';
import type { Decision, Opinion, Verdicts } from './verdict.ts';

/** Where an item stands. `open` awaits a decision, and `exempt` needs none. */
export type Standing = Decision | 'open' | 'exempt';

/** With no base, no picture is known to be as it was, so each needs approval. */
function needsApproval(item: Item): boolean {
  return differs(item) || item.status === 'uncompared';
}

export function standingOf(item: Item, verdicts: Verdicts): Standing {
  const isDue = needsApproval(item) || item.status === 'failed';
  const given = verdicts.get(item.id);
  if (!given) return isDue ? 'open' : 'exempt';
  const fingerprint = fingerprintOf(item);
  const opinion = opinionOn(fingerprint, given);
  const isOpen = isDue || hasLapsed(fingerprint, opinion);
  return decisionOn(fingerprint, opinion) ?? (isOpen ? 'open' : 'exempt');
}

export type Tally = Record<Standing | 'failed', number>;

export function tally(items: Item[], verdicts: Verdicts): Tally {
  const counts: Tally = { approved: 0, 'needs-change': 0, open: 0, exempt: 0, failed: 0 };
  for (const item of items) {
    counts[standingOf(item, verdicts)] += 1;
    if (item.status === 'failed') counts.failed += 1;
  }
  return counts;
}

export interface Outcome {
  kind: 'unfinished' | 'blocked' | 'approved';
  headline: string;
}

export function outcomeOf(counts: Tally): Outcome {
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
export interface Stranded extends Opinion {
  id: string;
  storyId: string;
}

export function strandedIn(verdicts: Verdicts, present: ReadonlySet<string>): Stranded[] {
  const stranded: Stranded[] = [];
  for (const [id, given] of verdicts) {
    if (present.has(id)) continue;
    const opinion = opinionOn('', given);
    const saysSomething = opinion.decision === 'needs-change' || opinion.note.trim() !== '';
    // What was said about a failure ends with the failure.
    if (saysSomething && opinion.fingerprint !== FAILED) {
      stranded.push({ ...opinion, id, storyId: storyIdOf(id) });
    }
  }
  return stranded;
}
