import { ancestorIds, findItem } from './find.ts';
import { asList, childrenOf, isParent, withChildren, withState } from './items.ts';
import type { Item, List, ParentId } from './items.ts';
import { indexOf, withIndex } from './parent-index.ts';

/** Maps a list, and gives the same array back if nothing in it changed. */
function mapList(list: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const next = list.map(change);
  return next.some((item, position) => item !== list[position]) ? next : list;
}

interface Branch {
  list: readonly Item[];
  /** A copy of the list, made when a branch below it first changes. */
  copy?: Item[];
  owner?: { item: Item; position: number; branch: Branch };
}

/**
 * Edits the top level and the children of these items, or of all, innermost first.
 * It reads no other list, and shares each branch that it leaves alone.
 */
export function editLists(
  items: List,
  within: ReadonlySet<string> | 'all',
  edit: (list: readonly Item[], parentId: ParentId) => readonly Item[],
): List {
  const branches: Branch[] = [{ list: items }];
  for (const branch of branches) {
    branch.list.forEach((item, position) => {
      if (within === 'all' ? !isParent(item) : !within.has(item.id)) return;
      branches.push({ list: childrenOf(item) ?? [], owner: { item, position, branch } });
    });
  }
  let next: readonly Item[] = items;
  // In reverse, each list comes after all the lists below it, and the top level comes last.
  for (const { list, copy, owner } of branches.reverse()) {
    next = edit(copy ?? list, owner ? owner.item.id : null);
    if (!owner || next === list) continue;
    owner.branch.copy ??= [...owner.branch.list];
    owner.branch.copy[owner.position] = withChildren(owner.item, next);
  }
  return next === items ? items : asList(next);
}

/** Changes the items with these ids, or all. The change must leave ids and children alone. */
export function editItems(
  items: List,
  ids: ReadonlySet<string> | 'all',
  change: (item: Item) => Item,
): List {
  const index = indexOf(items);
  const next = editLists(items, ids === 'all' ? ids : ancestorIds(items, ids), (list) =>
    mapList(list, (item) => (ids === 'all' || ids.has(item.id) ? change(item) : item)),
  );
  return withIndex(next, index);
}

/** Opens every parent. `UNLOADED` items stay as they are. */
export function expandAll<T = unknown>(items: List<T>): List<T>;
export function expandAll(items: List): List {
  return editItems(items, 'all', (item) => withState(item, 'OPEN'));
}

/** Closes every parent. */
export function collapseAll<T = unknown>(items: List<T>): List<T>;
export function collapseAll(items: List): List {
  return editItems(items, 'all', (item) => withState(item, 'CLOSED'));
}

/** Opens the ancestors of an item. For an id that is not there, it returns the same list. */
export function revealItem<T = unknown>(items: List<T>, id: string): List<T>;
export function revealItem(items: List, id: string): List {
  if (!findItem(items, id)) return items;
  return editItems(items, ancestorIds(items, [id]), (item) => withState(item, 'OPEN'));
}
