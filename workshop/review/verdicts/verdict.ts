import type { ReviewItem } from '../model/review.ts';
import type { Decision, Verdict, Verdicts, Opinion } from '../model/verdict.ts';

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

export const hasSeen = (a: Verdict, b: Verdict): boolean =>
  Object.entries(b.edits).every(([editor, edits]) => (a.edits[editor] ?? 0) >= edits);

function identity({ fingerprint, decision, note, resolved = '', edits }: Verdict): string {
  return JSON.stringify([Object.entries(edits).toSorted(), fingerprint, decision, note, resolved]);
}

export const isSameVerdict = (a: Verdict, b: Verdict): boolean =>
  a === b || identity(a) === identity(b);

/** Keeps each verdict that no other replaces. The order of the arguments makes no difference. */
export function mergeOne(a: Verdict[] = [], b: Verdict[] = []): Verdict[] {
  if (a.length + b.length < 2) return a.length > 0 ? a : b;
  const distinct = [...new Map([...a, ...b].map((each) => [identity(each), each]))]
    .toSorted(([one], [other]) => (one < other ? -1 : 1))
    .map(([, verdict]) => verdict);
  return distinct.filter(
    (verdict) => !distinct.some((other) => hasSeen(other, verdict) && !hasSeen(verdict, other)),
  );
}

export function merge(...sets: Verdicts[]): Map<string, Verdict[]> {
  const merged = new Map<string, Verdict[]>();
  for (const set of sets) {
    for (const [id, verdicts] of set) merged.set(id, mergeOne(merged.get(id), verdicts));
  }
  return merged;
}

/** `editor` names an opening of the sheet, which numbers its edits in order. */
export interface Edit {
  editor: string;
  number: number;
}

/** The verdict that takes the place of all the `earlier` ones. */
export function replacing(earlier: Verdict[], opinion: Opinion, { editor, number }: Edit): Verdict {
  const edits: Verdict['edits'] = {};
  for (const [name, amount] of earlier.flatMap((verdict) => Object.entries(verdict.edits))) {
    edits[name] = Math.max(edits[name] ?? 0, amount);
  }
  edits[editor] = number;
  return { ...opinion, edits };
}

function joined(notes: (string | undefined)[]): string {
  return [...new Set(notes.filter(Boolean))].join('\n\n');
}

/**
 * Reads a picture's verdicts as one, with every note. A decision on the picture as it is now comes
 * before one on an earlier picture, and a request for change before an approval.
 */
export function opinionOn(fingerprint: string, verdicts: Verdict[] = []): Opinion {
  const weight = (verdict: Verdict): number =>
    (verdict.decision === null ? 0 : verdict.decision === 'approved' ? 2 : 3) +
    (verdict.fingerprint !== fingerprint ? 0 : verdict.decision === null ? 1 : 2);
  const [first] =
    verdicts.length < 2 ? verdicts : verdicts.toSorted((a, b) => weight(b) - weight(a));
  if (!first) return { fingerprint, decision: null, note: '' };

  const isSuperseded = (verdict: Verdict): boolean =>
    first.decision === 'approved' && verdict.fingerprint !== first.fingerprint;
  const note = joined(verdicts.map((each) => (isSuperseded(each) ? '' : each.note)));
  const resolved = joined(
    verdicts.flatMap((each) => [each.resolved, isSuperseded(each) ? each.note : '']),
  );
  const endsRequest = resolved !== '' || first.resolved !== undefined;
  return {
    fingerprint: first.fingerprint,
    decision: first.decision,
    note,
    ...(endsRequest && { resolved }),
  };
}

export function isOutOfDate(fingerprint: string, opinion: Opinion): boolean {
  return opinion.fingerprint !== fingerprint && (opinion.decision !== null || opinion.note !== '');
}

/** The decision that holds for the picture as it is now. */
export function decisionOn(fingerprint: string, opinion: Opinion): Decision | null {
  return opinion.fingerprint === fingerprint ? opinion.decision : null;
}

/** A note that asked for a change is put aside when the request ends, and returns with it. */
export function decide(fingerprint: string, earlier: Opinion, decision: Decision | null): Opinion {
  const { note, resolved } = earlier;
  if (decision === 'needs-change' && note === '') {
    return { fingerprint, decision, note: resolved ?? '' };
  }
  const endsNote =
    earlier.decision === 'needs-change' || (note !== '' && isOutOfDate(fingerprint, earlier));
  if (decision === 'needs-change' || !endsNote) return { ...earlier, fingerprint, decision };
  return { ...dismiss(earlier), fingerprint, decision };
}

/** Ends whatever was said, and puts its note aside. */
export function dismiss({ fingerprint, note, resolved }: Opinion): Opinion {
  return { fingerprint, decision: null, note: '', resolved: joined([resolved, note]) };
}

/**
 * Writing decides nothing: a request on an earlier picture stays one, and an approval is not
 * renewed.
 */
export function annotate(fingerprint: string, earlier: Opinion, note: string): Opinion {
  if (earlier.decision === 'needs-change') return { ...earlier, note };
  return { ...earlier, fingerprint, decision: decisionOn(fingerprint, earlier), note };
}
