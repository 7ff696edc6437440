import { applyChange } from './change.ts';
import { checkedIds, type IsDisabled } from './checks.ts';
import { ancestorIds, findItems } from './find.ts';
import { childrenOf, type List } from './items.ts';
import { findProblem, parentOf } from './parent-index.ts';
import type { MoveChange } from './shows-change.ts';
import { problemOf } from './validate.ts';
import { walk } from './walk.ts';

/** What a move means for the checks. */
export interface MoveChecks {
  change: MoveChange;
  /** The moving items, at any depth, that are not wholly checked. */
  unchecked: string[];
  /** The checked items that would then hold one of those. */
  withdrawn: string[];
  /** Ids under which the move changes no leaf's check, if under the present ones it would. */
  idsNeeded: string[] | undefined;
}

/** Takes some items out of the wholly checked ones, with the ancestors that would cover them. */
export function withoutChecks(items: List, checked: string[], unchecked: string[]): string[] {
  const removed = new Set([...unchecked, ...ancestorIds(items, unchecked)]);
  return checked.filter((id) => !removed.has(id));
}

/** Whether a list has the rows of a move under their new parent. */
export function hasArrived(items: List, { ids, parentId }: MoveChange): boolean {
  return !findProblem(items) && ids.some((id) => parentOf(items, id) === parentId);
}

/** Undefined for a move that would make the list invalid. */
export function checksForMove(
  before: List,
  change: MoveChange,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
): MoveChecks | undefined {
  let after = before;
  const problem = problemOf(() => {
    after = applyChange(before, change);
  });
  if (problem) return undefined;

  const checked = checkedIds(before, ids, isDisabled);
  const checkedSet = new Set(checked);
  const unchecked: string[] = [];
  walk(findItems(before, new Set(change.ids), true), (item) => {
    if (!checkedSet.has(item.id)) unchecked.push(item.id);
    return childrenOf(item);
  });

  const kept = new Set(withoutChecks(after, checked, unchecked));
  const right = new Set(checkedIds(after, kept, isDisabled));
  const unaided = checkedIds(after, ids, isDisabled);
  const isRightAlready = unaided.length === right.size && unaided.every((id) => right.has(id));
  return {
    change,
    unchecked,
    withdrawn: checked.filter((id) => !kept.has(id)),
    idsNeeded: isRightAlready ? undefined : [...kept],
  };
}
