import { count } from '../../lib/text.ts';
import type { ReviewItem } from '../model/review.ts';
import type { Decision, Verdicts } from '../model/verdict.ts';
import { reviewStatusOf } from '../verdicts/outcome.ts';
import { sharedReason } from '../verdicts/reason.ts';
import { DECISIONS, decide, fingerprintOf, opinionOn } from '../verdicts/verdict.ts';
import type { VerdictStore } from './verdict-store.ts';

export const noteOn = (item: ReviewItem, verdicts: Verdicts): string =>
  opinionOn(fingerprintOf(item), verdicts.get(item.id)).note;

export const requestedIn = (items: ReviewItem[], verdicts: Verdicts): ReviewItem[] =>
  items.filter((item) => reviewStatusOf(item, verdicts) === 'needs-change');

/** The requests that were made of single pictures, and not of all of these at once. */
function ownRequests(items: ReviewItem[], verdicts: Verdicts): ReviewItem[] {
  const requested = requestedIn(items, verdicts);
  if (requested.length < items.length) return requested;
  const reason = sharedReason(items.map((item) => noteOn(item, verdicts)));
  return items.filter((item) => noteOn(item, verdicts) !== reason);
}

function record(
  store: VerdictStore,
  items: ReviewItem[],
  decision: Decision | null,
  subject: string,
): void {
  const action = `${decision ? DECISIONS[decision] : 'Verdict removed'}: ${subject}`;
  if (items.length > 0)
    store.record(items, (fingerprint, earlier) => decide(fingerprint, earlier, decision), action);
}

const withCount = (name: string, all: ReviewItem[], changing: ReviewItem[]): string =>
  all.length > 1 ? `${name} (${count(changing.length, 'picture')})` : name;

/** Approving many pictures does not overrule a request on one of them. `name` is for Undo. */
export function approve(store: VerdictStore, items: ReviewItem[], name: string): void {
  const { verdicts } = store.snapshot();
  const spared = ownRequests(items, verdicts);
  const changing = items.filter((item) => {
    const status = reviewStatusOf(item, verdicts);
    const isDue = status === 'open' || status === 'needs-change';
    return isDue && item.status !== 'failed' && !spared.includes(item);
  });
  record(store, changing, 'approved', withCount(name, items, changing));
  if (spared.length === 0) return;
  store.announce(
    `${count(changing.length, 'picture')} approved. ` +
      `${count(spared.length, 'request stands', 'requests stand')} until withdrawn.`,
  );
}

export function requestChange(store: VerdictStore, items: ReviewItem[], name: string): void {
  const { verdicts } = store.snapshot();
  const changing = items.filter((item) => reviewStatusOf(item, verdicts) !== 'needs-change');
  record(store, changing, 'needs-change', withCount(name, items, changing));
}

export function withdraw(store: VerdictStore, items: ReviewItem[], name: string): void {
  record(store, items, null, withCount(name, items, items));
}
