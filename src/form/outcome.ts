import { assertNever } from '../core/assert-never.ts';

type Draft = Record<string, unknown>;

export type Progress =
  | { state: 'submitting' }
  | { state: 'submitted' }
  /** `sent` went through, but the fields were edited while it was on its way. */
  | { state: 'unsent-edits'; sent: Draft }
  /** `reason` is what a refusal said that belongs to no field, or `''`. */
  | { state: 'failed'; reason: string };

export type FormView = { state: 'editing' } | { state: 'invalid' } | Progress;

/** What the server said of a field, for as long as the field holds `value`. */
interface RefusedField {
  field: string;
  value: unknown;
  message: string;
}

/** What a form has to say of its last submit. It is kept apart from the schema's messages. */
export interface SubmitOutcome {
  progress?: Progress;
  refused: RefusedField[];
}

export const NO_OUTCOME: SubmitOutcome = { refused: [] };
export const SUBMITTING: SubmitOutcome = { progress: { state: 'submitting' }, refused: [] };
export const SUBMITTED: SubmitOutcome = { progress: { state: 'submitted' }, refused: [] };

export function isSameDraft(one: Draft, other: Draft): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export function afterSuccess(sent: Draft, shown: Draft): SubmitOutcome {
  if (isSameDraft(sent, shown)) return SUBMITTED;
  return { progress: { state: 'unsent-edits', sent }, refused: [] };
}

export function afterFailure(
  reasons: [field: string, message: string][],
  sent: Draft,
  shown: Draft,
): SubmitOutcome {
  const refused: RefusedField[] = [];
  const unplaced: string[] = [];
  for (const [field, message] of reasons) {
    const value = sent[field];
    // A field that was edited in the meantime no longer holds what was refused.
    if (typeof value === 'string' && value === shown[field])
      refused.push({ field, value, message });
    else unplaced.push(message);
  }
  if (refused.length > 0 && unplaced.length === 0) return { refused };
  return { progress: { state: 'failed', reason: unplaced.join(' ') }, refused };
}

/** Withdraws what an edit has made untrue. If that is nothing, it returns the same object. */
export function afterEdit(outcome: SubmitOutcome, shown: Draft): SubmitOutcome {
  const { progress } = outcome;
  const refused = outcome.refused.filter(({ field, value }) => value === shown[field]);
  if (!progress) return refused.length === outcome.refused.length ? outcome : { refused };
  switch (progress.state) {
    case 'submitting':
      return outcome;
    case 'unsent-edits':
      return isSameDraft(progress.sent, shown) ? SUBMITTED : outcome;
    case 'submitted':
    case 'failed':
      return { refused };
    default:
      return assertNever(progress);
  }
}
