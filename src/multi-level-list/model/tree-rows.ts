import { at, type Rows } from '../../collection/rows.ts';
import type { Item } from './items.ts';
import { walk } from './walk.ts';

export interface TreeRow {
  item: Item;
  level: number;
  /** Counted from 0, among the siblings that are shown. */
  position: number;
  setSize: number;
  isOpen: boolean;
}

export interface TreeRows extends Rows {
  rowAt(index: number): TreeRow;
}

/** The children to show under an item, or nothing if it is closed. */
export type ShownChildren = (item: Item) => readonly Item[] | undefined;

export const openChildren: ShownChildren = (item) =>
  item.state === 'OPEN' ? item.children : undefined;

interface Branch {
  siblings: readonly Item[];
  level: number;
  parentRow: number;
}

/** Lays a tree out as rows. It keeps two flat arrays, and no object for each row. */
export function flatten(roots: readonly Item[], shownChildren: ShownChildren): TreeRows {
  const branches: Branch[] = [];
  const positions: number[] = [];
  const branchesByLevel: Branch[] = [{ siblings: roots, level: 1, parentRow: -1 }];
  walk(roots, (item, { level, position }) => {
    const parentRow = positions.push(position) - 1;
    branches.push(at(branchesByLevel, level - 1));
    const siblings = shownChildren(item);
    if (siblings) branchesByLevel[level] = { siblings, level: level + 1, parentRow };
    return siblings;
  });

  const itemAt = (index: number): Item => at(at(branches, index).siblings, at(positions, index));
  return {
    count: positions.length,
    idAt: (index) => itemAt(index).id,
    textAt: (index) => itemAt(index).content,
    parentAt: (index) => at(branches, index).parentRow,
    rowAt: (index) => ({
      item: itemAt(index),
      level: at(branches, index).level,
      position: at(positions, index),
      setSize: at(branches, index).siblings.length,
      isOpen: branches[index + 1]?.parentRow === index,
    }),
  };
}

/** The positions of a row's ancestors, from the top level down. */
export function ancestorPath(rows: TreeRows, index: number): number[] {
  const path = [];
  for (let row = rows.parentAt(index); row >= 0; row = rows.parentAt(row)) {
    path.push(rows.rowAt(row).position);
  }
  return path.reverse();
}

/** A row's item and its siblings that are shown. */
export function siblingItems(rows: TreeRows, index: number): Item[] {
  const parent = rows.parentAt(index);
  const items = [];
  for (let row = parent + 1; row < rows.count; row++) {
    if (rows.parentAt(row) === parent) items.push(rows.rowAt(row).item);
  }
  return items;
}
