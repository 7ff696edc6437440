// The only place where one verdict replaces another, so the only one that has to keep its words.
import type { Opinion, Verdict, Verdicts } from '../model/verdict.ts';
import { missingFrom, notesOf, wordsOf } from './notes.ts';
import { isRequest } from './verdict.ts';

export const hasSeen = (a: Pick<Verdict, 'edits'>, b: Verdict): boolean =>
  Object.entries(b.edits).every(([editor, edits]) => (a.edits[editor] ?? 0) >= edits);

/** Without the earlier notes, which a merge may add to. */
function identity({ group = '', edits, fingerprint, decision, note }: Verdict): string {
  return JSON.stringify([group, Object.entries(edits).toSorted(), fingerprint, decision, note]);
}

export const isSameVerdict = (a: Verdict, b: Verdict): boolean =>
  a === b || identity(a) === identity(b);

/** Whether `b` has the same verdicts as `a`, and no new words. */
export const areSame = (a: Verdict[], b: Verdict[]): boolean =>
  a.length === b.length &&
  a.every((one) => b.some((other) => isSameVerdict(one, other))) &&
  missingFrom(wordsOf(a), [wordsOf(b)]) === '';

const sortKey = (verdict: Verdict): string => identity(verdict) + (verdict.resolved ?? '');

/**
 * Keeps each verdict that no other replaces, and the words of the rest as earlier notes. The order
 * of the arguments makes no difference.
 */
export function mergeOne(a: Verdict[], b: Verdict[]): Verdict[] {
  const all = [...a, ...b].toSorted((one, other) => (sortKey(one) < sortKey(other) ? -1 : 1));
  const standing = [...new Map(all.map((each) => [identity(each), each])).values()].filter(
    (verdict) => !all.some((other) => hasSeen(other, verdict) && !hasSeen(verdict, other)),
  );
  const words = all.flatMap((each) => [each.resolved, each.note]);
  const resolved = missingFrom(notesOf(standing), words);
  const hasEndedRequest =
    !standing.some(isRequest) && all.some((each) => isRequest(each) || each.resolved !== undefined);
  return standing.map((verdict, at) => ({
    ...verdict,
    resolved: at === 0 && (resolved !== '' || hasEndedRequest) ? resolved : undefined,
  }));
}

export function merge(...sets: Verdicts[]): Map<string, Verdict[]> {
  const merged = new Map<string, Verdict[]>();
  for (const [id, verdicts] of sets.flatMap((set) => [...set])) {
    const earlier = merged.get(id);
    merged.set(id, earlier ? mergeOne(earlier, verdicts) : verdicts);
  }
  return merged;
}

/** `editor` names an opening of the sheet, which numbers its edits in order. */
export interface Edit {
  editor: string;
  number: number;
}

/** The version vector of an edit that is made in sight of these verdicts. */
export function editsAfter(earlier: Verdict[], { editor, number }: Edit): Verdict['edits'] {
  const edits: Verdict['edits'] = {};
  for (const [name, amount] of earlier.flatMap((verdict) => Object.entries(verdict.edits))) {
    edits[name] = Math.max(edits[name] ?? 0, amount);
  }
  return { ...edits, [editor]: number };
}

/** Puts `opinions` in the place of all the `earlier` verdicts. */
export function replaced(earlier: Verdict[], opinions: Opinion[], edit: Edit): Verdict[] {
  const edits = editsAfter(earlier, edit);
  // That nothing stands any more has to reach colleagues too.
  const nothing: Opinion = { fingerprint: earlier[0]?.fingerprint ?? '', decision: null, note: '' };
  const given = (opinions.length > 0 ? opinions : [nothing]).map((each) => ({ ...each, edits }));
  return mergeOne(earlier, given);
}
