// The steps that Undo can take back.
import type { Verdict, Verdicts } from '../model/verdict.ts';
import { annotated } from './changes.ts';
import { editsAfter, hasSeen, mergeOne, replaced, type Edit } from './merge.ts';
import { missingFrom, notesOf, wordsOf } from './notes.ts';
import { isRequest, opinionOn } from './verdict.ts';

/** What a step did to one picture. */
export interface PictureChange {
  id: string;
  fingerprint: string;
  before: Verdict[];
  after: Verdict[];
}

export interface Step {
  kind: 'decision' | 'import';
  /** What was done, in words. */
  action: string;
  changes: PictureChange[];
}

/** The decision may have been exported, so it is answered by a newer verdict and not just dropped. */
function withoutDecision(
  current: Verdict[],
  { fingerprint, before, after }: PictureChange,
  edit: Edit,
): Verdict[] | null {
  // Only this sheet has written on these since, if at all.
  const edits = editsAfter(after, edit);
  const own = current.filter(
    (verdict) => hasSeen({ edits }, verdict) && after.every((given) => hasSeen(verdict, given)),
  );
  if (own.length === 0) return null;
  // A note that was typed since stays, but the reason for a request is put aside with it.
  const keepsNote = notesOf(own) !== notesOf(after) && !after.some(isRequest);
  const opinions = keepsNote ? annotated(notesOf(own))(before, fingerprint) : before;
  return mergeOne(current, replaced(own, opinions, edit));
}

/** What was imported is dropped and not answered, so that it still holds on its author's sheet. */
function withoutImport(
  current: Verdict[],
  { fingerprint, before, after }: PictureChange,
  edit: Edit,
): Verdict[] | null {
  const now = opinionOn(fingerprint, current);
  const then = opinionOn(fingerprint, after);
  const isAnswered = now.decision !== then.decision || missingFrom(then.note, [now.note]) !== '';
  if (isAnswered) return null;
  const resolved = missingFrom(wordsOf(after), [now.resolved]);
  if (resolved === '') return before;
  return replaced(before, [...before, { fingerprint, decision: null, note: '', resolved }], edit);
}

interface Undone {
  restored: Verdicts;
  /** The ids of the pictures that stay as they are, since someone has answered the step there. */
  answered: string[];
}

/** Takes back one step, and nothing that anyone has said since. */
export function undone(verdicts: Verdicts, step: Step, edit: Edit): Undone {
  const without = step.kind === 'import' ? withoutImport : withoutDecision;
  const all = new Map(verdicts);
  const answered: string[] = [];
  for (const change of step.changes) {
    const earlier = without(verdicts.get(change.id) ?? [], change, edit);
    if (earlier) all.set(change.id, earlier);
    else answered.push(change.id);
  }
  return { restored: new Map([...all].filter(([, given]) => given.length > 0)), answered };
}
