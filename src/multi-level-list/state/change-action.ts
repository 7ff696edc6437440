import type { ListProblem } from '../../collection/problem.ts';
import type { Action, Proposal } from '../../core/change-queue.ts';
import { applyChange } from '../model/change.ts';
import type { List } from '../model/items.ts';
import { findProblem } from '../model/parent-index.ts';
import { showsChange, type UserChange } from '../model/shows-change.ts';
import { problemOf } from '../model/validate.ts';

/** Gets the list as it is when the change's turn comes. */
export type ChangePlan = (items: List) => UserChange | undefined;

/** `none` is for a plan that had nothing to change, or would have made the list invalid. */
export type ChangeResult = 'shown' | 'refused' | 'none';

interface Listeners {
  onChange(change: UserChange): void;
  onInvalid?(problem: ListProblem): void;
  onSettled(result: ChangeResult): void;
}

/** A planned change of the list, in the form that the change queue takes. */
export function changeAction(plan: ChangePlan, listeners: Listeners): Action<List> {
  let proposal: Proposal<List> | undefined;
  return {
    run: (before) => {
      const change = findProblem(before) ? undefined : plan(before);
      if (!change) return undefined;
      let next = before;
      const problem = problemOf(() => {
        next = applyChange(before, change);
      });
      if (problem) listeners.onInvalid?.(problem);
      if (next === before) return undefined;
      listeners.onChange(change);
      proposal = { next, isShown: (now) => now === next || showsChange(before, change, now) };
      return proposal;
    },
    onSettled: (now) => {
      if (!proposal) listeners.onSettled('none');
      else listeners.onSettled(proposal.isShown(now) ? 'shown' : 'refused');
    },
  };
}
