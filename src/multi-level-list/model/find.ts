import { childrenOf, type Item, type List } from './items.ts';
import { findProblem, parentOf } from './parent-index.ts';
import { walk } from './walk.ts';

/** The ids of all the ancestors of these ids. For one id, the nearest comes first. */
export function ancestorIds(items: List, ids: Iterable<string>): Set<string> {
  const ancestors = new Set<string>();
  for (const id of ids) {
    let parentId = parentOf(items, id);
    while (typeof parentId === 'string' && !ancestors.has(parentId)) {
      ancestors.add(parentId);
      parentId = parentOf(items, parentId);
    }
  }
  return ancestors;
}

/** The ids from the top level down to this one. */
export function pathTo(items: List, id: string): string[] {
  return [id, ...ancestorIds(items, [id])].reverse();
}

export interface Found {
  item: Item;
  parent: Item | null;
  siblings: readonly Item[];
  position: number;
}

export function findItem(items: List, id: string): Found | undefined {
  if (parentOf(items, id) === undefined) return undefined;
  let found: Found | undefined;
  for (const step of pathTo(items, id)) {
    const parent: Item | null = found ? found.item : null;
    const siblings: readonly Item[] = parent ? (childrenOf(parent) ?? []) : items;
    const position = siblings.findIndex((each) => each.id === step);
    const item = siblings[position];
    if (!item) return undefined;
    found = { item, parent, siblings, position };
  }
  return found;
}

/** An invalid list has no item that can be found. */
export function itemWithId(items: List, id: string): Item | undefined {
  return findProblem(items) ? undefined : findItem(items, id)?.item;
}

/**
 * The items with these ids, in reading order. It reads only the lists that lead to them.
 * With `isOutermost`, it leaves out those that are inside another of them.
 */
export function findItems(items: List, ids: ReadonlySet<string>, isOutermost = false): Item[] {
  const ancestors = ancestorIds(items, ids);
  const found: Item[] = [];
  walk<Item>(items, (item) => {
    if (ids.has(item.id)) {
      found.push(item);
      if (isOutermost) return undefined;
    }
    return ancestors.has(item.id) ? childrenOf(item) : undefined;
  });
  return found;
}
