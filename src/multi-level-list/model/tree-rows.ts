import { at, type Rows } from '../../collection/rows.ts';
import { pathTo } from './find.ts';
import type { Item, List } from './items.ts';
import { indexOf, noteRow } from './parent-index.ts';
import { nodeAt, trailTo, type Place } from './walk.ts';

export interface TreeRow {
  item: Item;
  level: number;
  /** Counted from 0, among the siblings that are shown. */
  position: number;
  setSize: number;
  isOpen: boolean;
}

export interface TreeRows extends Rows {
  itemAt(index: number): Item;
  rowAt(index: number): TreeRow;
  /** A row's item and its ancestors, from the top level down. */
  trailAt(index: number): Item[];
  /** A row's item and its siblings that are shown. */
  siblingsAt(index: number): readonly Item[];
}

/** The children to show under an item, or nothing if it is closed. */
export type ShownChildren = (item: Item) => readonly Item[] | undefined;

export const openChildren: ShownChildren = (item) =>
  item.state === 'OPEN' ? item.children : undefined;

type Sizes = WeakMap<readonly Item[], number>;

// Lists are immutable and shared, so a toggle counts only the lists on its own path again.
const openSizes: Sizes = new WeakMap();

/** How many rows each list shows, with all that is open under it. */
function measure(roots: readonly Item[], shownChildren: ShownChildren): Sizes {
  const sizes: Sizes = shownChildren === openChildren ? openSizes : new WeakMap();

  const pending = [{ list: roots, size: 0, parent: { size: 0 } }];
  for (const entry of pending) {
    const { list } = entry;
    const known = sizes.get(list);
    entry.size = known ?? list.length;
    if (known !== undefined) continue;
    list.forEach((item) => {
      const children = shownChildren(item);
      if (children) pending.push({ list: children, size: 0, parent: entry });
    });
  }
  // In reverse, each list comes after all the lists below it.
  for (const { list, size, parent } of pending.reverse()) {
    sizes.set(list, size);
    parent.size += size;
  }
  return sizes;
}

interface Cursor extends Place<Item> {
  index: number;
  parent: Cursor | undefined;
}

/**
 * A valid list as rows, of which `roots` are those shown at the top level. No row is stored:
 * a cursor steps over whole branches to the one asked for.
 */
export function flatten(
  items: List,
  shownChildren: ShownChildren,
  roots: readonly Item[] = items,
): TreeRows {
  const parents = indexOf(items);
  const sizes = measure(roots, shownChildren);
  const sizeOf = (list: readonly Item[] | undefined): number => (list && sizes.get(list)) ?? 0;
  let cursor: Cursor = { siblings: roots, position: 0, level: 1, index: 0, parent: undefined };

  // Rows are mostly read in order, so the cursor stays where it was, and is a step from the next.
  const seek = (index: number): Cursor => {
    while (cursor.index !== index) {
      const { siblings, position, level, parent } = cursor;
      const children = shownChildren(at(siblings, position));
      const isAfter = index > cursor.index + sizeOf(children);
      if (parent && (index <= parent.index || index > parent.index + sizeOf(siblings))) {
        // The row is not under this parent: up.
        cursor = parent;
      } else if (isAfter) {
        // It is beyond this branch: on to the next sibling.
        cursor.index += 1 + sizeOf(children);
        cursor.position++;
      } else if (children && index > cursor.index) {
        // It is in this branch: down.
        cursor = {
          siblings: children,
          position: 0,
          level: level + 1,
          index: cursor.index + 1,
          parent: cursor,
        };
      } else {
        // It is before this branch: back to the previous sibling.
        cursor.position--;
        cursor.index -= 1 + sizeOf(shownChildren(at(siblings, cursor.position)));
      }
    }
    return cursor;
  };

  const itemAt = (index: number): Item => nodeAt(seek(index));

  const indexOfId = (id: string): number => {
    let index = -1;
    let list: readonly Item[] | undefined = roots;
    for (const step of pathTo(items, id)) {
      const item: Item | undefined = list?.find((each) => {
        index += each.id === step ? 1 : 1 + sizeOf(shownChildren(each));
        return each.id === step;
      });
      if (!item) return -1;
      list = shownChildren(item);
    }
    return index;
  };

  return {
    count: sizeOf(roots),
    indexOf: indexOfId,
    itemAt,
    trailAt: (index) => trailTo(seek(index)).map(nodeAt),
    idAt: (index) => itemAt(index).id,
    textAt: (index) => itemAt(index).content,
    parentAt: (index) => seek(index).parent?.index ?? -1,
    siblingsAt: (index) => seek(index).siblings,
    rowAt: (index) => {
      const { siblings, position, level } = seek(index);
      noteRow(parents, cursor);
      const item = at(siblings, position);
      return { item, level, position, setSize: siblings.length, isOpen: !!shownChildren(item) };
    },
  };
}
