import type { ListProblem } from '../../collection/problem.ts';
import type { Action, Proposal } from '../../core/change-queue.ts';
import { applyChange } from '../model/change.ts';
import type { List } from '../model/items.ts';
import { findProblem } from '../model/parent-index.ts';
import { showsChange, type UserChange } from '../model/shows-change.ts';
import { problemOf } from '../model/validate.ts';

/** Gets the list as it is when the change's turn comes, and may be asked again for a slow parent. */
export type ChangePlan = (items: List) => UserChange | undefined;

/**
 * `none` is for a plan that had nothing to change, or would have made the list invalid.
 * `unanswered` is followed by `shown` if the parent was only slow.
 */
export type ChangeResult = 'shown' | 'unanswered' | 'none';

interface Listeners {
  onChange(change: UserChange): unknown;
  onInvalid?(problem: ListProblem): void;
  onSettled(result: ChangeResult): void;
}

function attempt(
  plan: ChangePlan,
  before: List,
): { change?: UserChange; next: List; problem?: ListProblem } {
  const change = findProblem(before) ? undefined : plan(before);
  let next = before;
  const problem = problemOf(() => {
    if (change) next = applyChange(before, change);
  });
  return { change, next, problem };
}

/** A planned change of the list, in the form that the change queue takes. */
export function changeAction(plan: ChangePlan, listeners: Listeners): Action<List> {
  let proposal: Proposal<List> | undefined;
  return {
    run: (before) => {
      const { change, next, problem } = attempt(plan, before);
      if (problem) listeners.onInvalid?.(problem);
      if (!change || next === before) return undefined;
      proposal = {
        next,
        isShown: (now) => now === next || showsChange(before, change, now),
        reply: listeners.onChange(change),
      };
      return proposal;
    },
    // A change that `onChange` was never told of must not be made.
    redo: (items) => (proposal ? attempt(plan, items).next : items),
    onSettled: (now) => {
      if (!proposal) listeners.onSettled('none');
      else listeners.onSettled(proposal.isShown(now) ? 'shown' : 'unanswered');
    },
  };
}
