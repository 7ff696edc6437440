import { at } from '../../collection/rows.ts';
import { childrenOf, type Item, type List } from './items.ts';
import { walk } from './walk.ts';

export type Check = boolean | 'mixed';
export type IsDisabled = (item: Item) => boolean;

// What a list holds, as bits, so that lists can be joined.
const CHECKED = 1;
const UNCHECKED = 2;

/**
 * Reads the checks that some ids stand for. An id covers all that is under its item, but for
 * disabled items and their branches. A parent is checked when all that it holds is.
 * The result takes an item and its ancestors, from the top level down.
 */
export function readChecks(
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
): (trail: readonly Item[]) => Check {
  const covers = (isAboveCovered: boolean, item: Item): boolean =>
    ids.has(item.id) || (isAboveCovered && !isDisabled(item));
  // Lists are shared, so opening a row reads only the lists on its own path again.
  const underCovered = new WeakMap<List, number>();
  const underOther = new WeakMap<List, number>();

  const bitsOf = (top: List, isTopCovered: boolean): number => {
    const result = { bits: 0 };
    const pending = [{ list: top, isCovered: isTopCovered, bits: 0, parent: result }];
    for (const entry of pending) {
      entry.bits = (entry.isCovered ? underCovered : underOther).get(entry.list) ?? 0;
      if (entry.bits) continue;
      for (const item of entry.list) {
        const list = childrenOf(item);
        const isCovered = covers(entry.isCovered, item);
        if (list) pending.push({ list, isCovered, bits: 0, parent: entry });
        else entry.bits |= isCovered ? CHECKED : UNCHECKED;
      }
    }
    for (const { list, isCovered, bits, parent } of pending.reverse()) {
      (isCovered ? underCovered : underOther).set(list, bits);
      parent.bits |= bits;
    }
    return result.bits;
  };

  return (trail) => {
    if (ids.size === 0) return false;
    const isCovered = trail.reduce(covers, false);
    const item = trail.at(-1);
    const children = item && childrenOf(item);
    if (!children) return isCovered;
    const bits = bitsOf(children, isCovered);
    return bits === (CHECKED | UNCHECKED) ? 'mixed' : bits === CHECKED;
  };
}

/** The ids of the wholly checked items, and whether setting the targets changed any leaf. */
function checkedAfter(
  items: List,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
  targets: ReadonlySet<string>,
  wanted: boolean,
): { next: string[]; hasChanged: boolean } {
  const checked: (string | undefined)[] = [];
  const unknown = new Set(ids);
  let hasChanged = false;
  // The ancestors of the item being read, by level. Each is listed until a leaf under it is not.
  const above: { isCovered: boolean; isTarget: boolean; slot: number }[] = [];
  const unlistAncestors = (level: number): void => {
    for (let up = level - 1; up > 0; up--) {
      const { slot } = at(above, up);
      if (checked[slot] === undefined) return;
      checked[slot] = undefined;
    }
  };
  walk<Item>(items, (item, { level }) => {
    const parent = above[level - 1];
    const isEnabled = (parent?.isCovered || parent?.isTarget) && !isDisabled(item);
    const isCovered = unknown.delete(item.id) || Boolean(isEnabled && parent.isCovered);
    const isTarget = targets.has(item.id) || Boolean(isEnabled && parent.isTarget);
    const children = childrenOf(item);
    if (children) {
      above[level] = { isCovered, isTarget, slot: checked.length };
      checked.push(item.id);
      return children;
    }
    hasChanged ||= isTarget && isCovered !== wanted;
    const isChecked = isTarget ? wanted : isCovered;
    if (isChecked) checked.push(item.id);
    else unlistAncestors(level);
    return undefined;
  });
  // An id that is not in the list may be under an item that is not loaded yet.
  return { next: checked.filter((id) => id !== undefined).concat([...unknown]), hasChanged };
}

/** The id of every item that is wholly checked, in reading order, and then the unknown ids. */
export function checkedIds(
  items: List,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
): string[] {
  return ids.size === 0 ? [] : checkedAfter(items, ids, isDisabled, new Set(), true).next;
}

/**
 * Checks the targets and all under them, or clears them if that would change nothing.
 * Gives the id of every item that is then wholly checked, in reading order.
 */
export function toggleChecks(
  items: List,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
  targets: ReadonlySet<string>,
): string[] {
  const { next, hasChanged } = checkedAfter(items, ids, isDisabled, targets, true);
  if (hasChanged) return next;
  return checkedAfter(items, ids, isDisabled, targets, false).next;
}
