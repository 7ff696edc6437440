import { range } from '../../collection/window.ts';
import { idsOf, type Item } from '../model/items.ts';
import type { TreeRows } from '../model/tree-rows.ts';

/** The ids at the two ends of the rows that Shift last selected. */
export interface SelectionRange {
  anchor: string;
  end: string;
}

export function areSameIds(ids: readonly string[], set: ReadonlySet<string>): boolean {
  return ids.length === set.size && ids.every((id) => set.has(id));
}

export function isSameSelection(one: readonly string[], other: readonly string[]): boolean {
  return one === other || (one.length === other.length && areSameIds(one, new Set(other)));
}

/** Whether some ids have taken any part of the change from `before` to `next`. */
export function showsIds(
  before: ReadonlySet<string>,
  next: readonly string[],
  now: readonly string[],
): boolean {
  const wanted = new Set(next);
  const shown = new Set(now);
  const isTaken = (id: string): boolean =>
    before.has(id) !== wanted.has(id) && shown.has(id) === wanted.has(id);
  return next.some(isTaken) || [...before].some(isTaken);
}

export function editIds(before: Iterable<string>, remove: string[], add: string[]): string[] {
  const next = new Set(before);
  for (const id of remove) next.delete(id);
  for (const id of add) next.add(id);
  return [...next];
}

/** Adds the targets, or takes them out if they are all there. */
export function toggleIds(before: ReadonlySet<string>, targets: string[]): string[] {
  const hasAll = targets.every((id) => before.has(id));
  return hasAll ? editIds(before, targets, []) : editIds(before, [], targets);
}

/** The ids of the enabled rows from one index to another, in reading order. */
export function enabledIdsBetween(
  rows: TreeRows,
  isDisabled: (item: Item) => boolean,
  one: number,
  other: number,
): string[] {
  const items = range(Math.min(one, other), Math.max(one, other) + 1).map(rows.itemAt);
  return idsOf(items.filter((item) => !isDisabled(item)));
}

/**
 * The indexes of the last range, if Shift can go on with it: both its ends are shown, and it ends
 * at `from` when that is given.
 */
export function rangeToContinue(
  rows: TreeRows,
  last: SelectionRange | undefined,
  from: number | undefined,
): { anchor: number; end: number } | undefined {
  if (!last) return undefined;
  const anchor = rows.indexOf(last.anchor);
  const end = rows.indexOf(last.end);
  if (anchor < 0 || end < 0) return undefined;
  return from === undefined || from === end ? { anchor, end } : undefined;
}
