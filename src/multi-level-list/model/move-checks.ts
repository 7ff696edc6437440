import { applyChange } from './change.ts';
import { checkedIds, readChecks, type IsDisabled } from './checks.ts';
import { ancestorIds, findItem, findItems, pathTo } from './find.ts';
import { childrenOf, idsOf, isParent, type Item, type List, type ParentId } from './items.ts';
import { findProblem, parentOf } from './parent-index.ts';
import type { MoveChange } from './shows-change.ts';
import { problemOf } from './validate.ts';
import { walk } from './walk.ts';

// Only a leaf has a check of its own. A parent shows those under it, and its id stands for them.

function trailOf(items: List, id: ParentId): Item[] {
  return id === null ? [] : findItems(items, new Set(pathTo(items, id)));
}

/** Such a row can take no children, as it would then have nowhere to keep its check. */
export function isCheckedLeaf(
  items: List,
  id: ParentId,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
): boolean {
  const trail = trailOf(items, id);
  return trail.at(-1)?.state === 'EMPTY' && readChecks(ids, isDisabled)(trail) === true;
}

/** Checked ids without the parents that a move leaves and joins, which are right either way. */
export function withoutParentsOf(items: List, change: MoveChange, checked: string[]): string[] {
  const joined = idsOf(trailOf(items, change.parentId).filter(isParent));
  const parents = new Set([...ancestorIds(items, change.ids), ...joined]);
  return checked.filter((id) => !parents.has(id));
}

/** Whether these ids stand for the same leaves after a move as before it. */
export function keepsChecks(
  before: List,
  change: MoveChange,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
): boolean {
  if (isCheckedLeaf(before, change.parentId, ids, isDisabled)) return false;
  let after = before;
  // A move that would make the list invalid is never made, and so changes no check.
  problemOf(() => (after = applyChange(before, change)));
  const kept = withoutParentsOf(before, change, checkedIds(before, ids, isDisabled));
  const right = checkedIds(after, new Set(kept), isDisabled);
  const unaided = new Set(checkedIds(after, ids, isDisabled));
  return right.length === unaided.size && right.every((id) => unaided.has(id));
}

/** A move that was not answered in time, and that a slow parent may still make. */
export interface OverdueMove {
  change: MoveChange;
  /** The moving items, at any depth, that were not wholly checked. */
  unchecked: string[];
  /** The items that they were under. */
  left: ReadonlySet<string>;
}

export function overdueMove(items: List, change: MoveChange, checked: string[]): OverdueMove {
  const checkedSet = new Set(checked);
  const unchecked: string[] = [];
  walk(findItems(items, new Set(change.ids), true), (item) => {
    if (!checkedSet.has(item.id)) unchecked.push(item.id);
    return childrenOf(item);
  });
  return { change, unchecked, left: ancestorIds(items, change.ids) };
}

/** Whether a list has the rows of a move under their new parent. */
export function hasArrived(items: List, { change }: OverdueMove): boolean {
  return !findProblem(items) && change.ids.some((id) => parentOf(items, id) === change.parentId);
}

/** Ids from before some moves arrived, without the checks that they would now stand for. */
export function afterArrival(
  items: List,
  moves: readonly OverdueMove[],
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
): ReadonlySet<string> {
  if (moves.length === 0) return ids;
  const cleared = moves.flatMap(({ unchecked, left }) => [
    ...unchecked.filter((id) => !ids.has(id)),
    ...[...left].filter((id) => findItem(items, id)?.item.state === 'EMPTY'),
  ]);
  const removed = new Set([...cleared, ...ancestorIds(items, cleared)]);
  return new Set(checkedIds(items, ids, isDisabled).filter((id) => !removed.has(id)));
}
