// The steps that Undo can take back.
import type { Opinion, Verdict, Verdicts } from '../model/verdict.ts';
import { hasSeen, mergeOne, opinionOn, replacing, type Edit } from './verdict.ts';

interface DecisionChange {
  id: string;
  earlier: Opinion;
  given: Verdict;
}

interface ImportChange {
  id: string;
  earlier: Verdict[];
  merged: Verdict[];
}

/** `action` says in words what was done. */
export type Step = { action: string } & (
  { kind: 'decision'; changes: DecisionChange[] } | { kind: 'import'; changes: ImportChange[] }
);

/** What was typed after the decision is kept. The reason for a request is put aside with it. */
function restored(earlier: Opinion, now: Verdict): Opinion {
  if (now.note === '' || now.note === earlier.note) return earlier;
  const endsRequest = now.decision === 'needs-change' && earlier.decision !== 'needs-change';
  return endsRequest ? { ...earlier, resolved: now.note } : { ...earlier, note: now.note };
}

/**
 * The decision may have been exported, so it is answered by a newer verdict and not just dropped.
 */
function withoutDecision(
  current: Verdict[],
  { earlier, given }: DecisionChange,
  edit: Edit,
): Verdict[] {
  // Only this sheet has written on it since, if at all.
  const own = current.find(
    (verdict) => hasSeen(verdict, given) && hasSeen(replacing([given], given, edit), verdict),
  );
  return own ? mergeOne(current, [replacing([own], restored(earlier, own), edit)]) : current;
}

/** What was imported is dropped and not answered, so that it still holds on its author's sheet. */
function withoutImport(current: Verdict[], { earlier, merged }: ImportChange): Verdict[] {
  const now = opinionOn('', current);
  const then = opinionOn('', merged);
  const isWrittenOn = now.decision !== then.decision || now.note !== then.note;
  return isWrittenOn ? current : earlier;
}

/** Takes back one step, and nothing that anyone has said since. */
export function undone(verdicts: Verdicts, step: Step, edit: Edit): Verdicts {
  const current = (id: string): Verdict[] => verdicts.get(id) ?? [];
  const changed: [string, Verdict[]][] =
    step.kind === 'import'
      ? step.changes.map((each) => [each.id, withoutImport(current(each.id), each)])
      : step.changes.map((each) => [each.id, withoutDecision(current(each.id), each, edit)]);
  const all = new Map([...verdicts, ...changed]);
  return new Map([...all].filter(([, given]) => given.length > 0));
}
