import type { Item } from '../../review/model.ts';
import { standingOf } from '../../review/verdicts/outcome.ts';
import { DECISIONS, decide, type Decision } from '../../review/verdicts/verdict.ts';
import { count } from '../../text.ts';
import type { VerdictStore } from './verdict-store.ts';

/** `subject` names the picture, story or component, for Undo. */
export function decideOn(
  store: VerdictStore,
  items: Item[],
  decision: Decision | null,
  subject: string,
): void {
  const { verdicts } = store.snapshot();
  const changing = items.filter((item) => {
    const standing = standingOf(item, verdicts);
    if (decision === 'approved' && item.status === 'failed') return false;
    // A decision on many pictures does not overrule a request on one of them.
    return standing !== decision && (items.length === 1 || standing !== 'needs-change');
  });
  const many = items.length > 1 ? ` (${count(changing.length, 'picture')})` : '';
  const action = `${decision ? DECISIONS[decision] : 'Verdict removed'}: ${subject}${many}`;
  store.record(changing, (fingerprint, earlier) => decide(fingerprint, earlier, decision), action);
}
