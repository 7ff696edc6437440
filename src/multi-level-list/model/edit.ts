import { at } from '../../collection/rows.ts';
import { asList, childrenOf, isParent, isPopulatedList, withState } from './items.ts';
import type { Item, List } from './items.ts';
import { assertValid, trusted } from './validate.ts';
import { trailTo, walk } from './walk.ts';

type Change = (item: Item) => Item;

/** Maps a list, and gives the same array back if nothing in it changed. */
export function mapList(list: List, change: Change): List {
  const next = list.map(change);
  return next.some((item, position) => item !== list[position]) ? asList(next) : list;
}

function withChildren(item: Item, children: List): Item {
  return isParent(item) && isPopulatedList(children) && children !== item.children
    ? { ...item, children }
    : item;
}

/** Applies a change to every item, and shares each branch that it leaves alone. */
export function changeAll(items: List, change: Change): List {
  const lists = [items];
  walk<Item>(items, (item) => {
    const children = childrenOf(item);
    if (children) lists.push(children);
    return children;
  });

  // In reverse, each list comes after all the lists below it.
  const changed = new Map<List | undefined, List>();
  for (const list of lists.reverse()) {
    const next = mapList(list, (item) =>
      change(withChildren(item, changed.get(item.children) ?? [])),
    );
    changed.set(list, next);
  }
  return changed.get(items) ?? items;
}

/**
 * Changes the list of children that a path of positions leads to, and each ancestor on the way.
 * It visits nothing off the path.
 */
export function changeAlong(
  items: List,
  path: readonly number[],
  changeList: (list: List) => List,
  changeAncestor: Change = (item) => item,
): List {
  const lists = [items];
  path.forEach((position, level) => lists.push(at(at(lists, level), position).children ?? []));
  return path.reduceRight(
    (children, position, level) => {
      const parent = at(at(lists, level), position);
      const next = changeAncestor(withChildren(parent, children));
      return mapList(at(lists, level), (item) => (item === parent ? next : item));
    },
    changeList(at(lists, path.length)),
  );
}

function setAll(items: List, state: 'OPEN' | 'CLOSED'): List {
  assertValid(items);
  return trusted(changeAll(items, (item) => withState(item, state)));
}

/** Opens every parent. `UNLOADED` items stay as they are. */
export function expandAll(items: List): List {
  return setAll(items, 'OPEN');
}

/** Closes every parent. */
export function collapseAll(items: List): List {
  return setAll(items, 'CLOSED');
}

/** Opens the ancestors of an item. For an id that is not there, it returns the same list. */
export function revealItem(items: List, id: string): List {
  assertValid(items);
  let path: number[] = [];
  walk<Item>(items, (item, place) => {
    if (item.id === id) path = trailTo(place.parent).map(({ position }) => position);
    return childrenOf(item);
  });
  const open: Change = (item) => withState(item, 'OPEN');
  return trusted(changeAlong(items, path, (list) => list, open));
}
