// The sheet's commands: which pictures each one changes, and what Undo calls it.
import { count } from '../../lib/text.ts';
import { fullName, type ReviewItem } from '../model/review.ts';
import type { Opinion, Verdicts } from '../model/verdict.ts';
import {
  approvedAt,
  requested,
  requestedOfGroup,
  unapproved,
  withdrawn,
  type Change,
} from '../verdicts/changes.ts';
import { notesOf } from '../verdicts/notes.ts';
import { reviewStatusOf } from '../verdicts/outcome.ts';
import { DECISIONS, fingerprintOf, isApproval, isRequest } from '../verdicts/verdict.ts';
import type { VerdictStore } from './verdict-store.ts';

type RequestTest = (request: Opinion) => boolean;

const idsOf = (items: ReviewItem[]): string[] => items.map(({ id }) => id);

const requestsOn = (items: ReviewItem[], verdicts: Verdicts): Opinion[] =>
  items.flatMap(({ id }) => verdicts.get(id)?.filter(isRequest) ?? []);

export const requestedIn = (
  items: ReviewItem[],
  verdicts: Verdicts,
  test: RequestTest,
): ReviewItem[] => items.filter((item) => requestsOn([item], verdicts).some(test));

function decide(store: VerdictStore, items: ReviewItem[], change: Change, action: string): void {
  if (items.length === 0) return;
  const amount = items.length > 1 ? ` (${count(items.length, 'picture')})` : '';
  store.decide(idsOf(items), change, action + amount);
}

/** Approving many pictures does not overrule a request that was made of fewer. */
export function approve(store: VerdictStore, items: ReviewItem[], name: string): void {
  const { verdicts } = store.snapshot();
  const isOfAll: RequestTest = ({ group }) =>
    items.length === 1 || group === name || group === items[0]?.component;
  const isSpared = (opinion: Opinion): boolean => isRequest(opinion) && !isOfAll(opinion);
  const spared = new Set(requestedIn(items, verdicts, isSpared));
  const changing = items.filter((item) => {
    if (spared.has(item)) return requestsOn([item], verdicts).some(isOfAll);
    const status = reviewStatusOf(item, verdicts);
    return item.status !== 'failed' && (status === 'open' || status === 'needs-change');
  });
  const approved = approvedAt(store.review.time);
  const change: Change = (opinions, fingerprint) =>
    (opinions.some(isSpared) ? withdrawn(isOfAll) : approved)(opinions, fingerprint);
  decide(store, changing, change, `${DECISIONS.approved}: ${name}`);
  if (spared.size === 0) return;
  store.announce(
    `${count(changing.filter((item) => !spared.has(item)).length, 'picture')} approved. ` +
      `${count(spared.size, 'request stands', 'requests stand')} until withdrawn.`,
  );
}

export function removeApproval(store: VerdictStore, items: ReviewItem[], name: string): void {
  const { verdicts } = store.snapshot();
  const changing = items.filter(({ id }) => verdicts.get(id)?.some(isApproval));
  decide(store, changing, unapproved, `Verdict removed: ${name}`);
}

export function requestChange(store: VerdictStore, item: ReviewItem): void {
  if (reviewStatusOf(item, store.snapshot().verdicts) === 'needs-change') return;
  decide(store, [item], requested, `${DECISIONS['needs-change']}: ${fullName(item)}`);
}

export const reasonOf = (items: ReviewItem[], name: string, verdicts: Verdicts): string =>
  notesOf(requestsOn(items, verdicts).filter(({ group }) => group === name));

export function requestChangeOfGroup(store: VerdictStore, items: ReviewItem[], name: string): void {
  const { verdicts } = store.snapshot();
  const changing = items.filter(
    (item) =>
      !requestsOn([item], verdicts).some(
        ({ group, fingerprint }) => group === name && fingerprint === fingerprintOf(item),
      ),
  );
  const change = requestedOfGroup(name, reasonOf(items, name, verdicts));
  decide(store, changing, change, `${DECISIONS['needs-change']}: ${name}`);
}

export function writeReason(
  store: VerdictStore,
  items: ReviewItem[],
  name: string,
  reason: string,
): void {
  store.type(idsOf(items), requestedOfGroup(name, reason));
}

/** What a group's Withdraw ends: its own request, else another group's, and only then single ones. */
export function groupWithdrawal(
  items: ReviewItem[],
  name: string,
  verdicts: Verdicts,
): RequestTest {
  const tests: RequestTest[] = [({ group }) => group === name, ({ group }) => group !== undefined];
  const requests = requestsOn(items, verdicts);
  return tests.find((test) => requests.some(test)) ?? isRequest;
}

export function withdraw(
  store: VerdictStore,
  items: ReviewItem[],
  name: string,
  isEnded: RequestTest,
): void {
  const changing = requestedIn(items, store.snapshot().verdicts, isEnded);
  decide(store, changing, withdrawn(isEnded), `Withdrawn: ${name}`);
}
