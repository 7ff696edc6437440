import { findItem, findItems, pathTo } from './find.ts';
import { childrenOf, idsOf, type Item, type List } from './items.ts';

export const DROP_PLACES = ['before', 'into', 'after'] as const;
export type DropPlace = (typeof DROP_PLACES)[number];

/** Where moving rows would go, beside or in the row with this id. */
export interface Drop {
  id: string;
  place: DropPlace;
}

/** A move that a user is about to make. */
export interface Move<T = unknown> {
  ids: string[];
  items: Item<T>[];
  /** This and `parent` are `null` for the top level. */
  parentId: string | null;
  parent: Item<T> | null;
  /** Among the siblings that do not move. */
  index: number;
}

/** The move that a drop would be, unless it is impossible or would change nothing. */
export function moveFor(items: List, ids: ReadonlySet<string>, drop: Drop): Move | undefined {
  const target = findItem(items, drop.id);
  if (!target || pathTo(items, drop.id).some((id) => ids.has(id))) return undefined;
  const isInto = drop.place === 'into';
  if (isInto && target.item.state === 'UNLOADED') return undefined;

  const parent = isInto ? target.item : target.parent;
  const siblings = isInto ? (childrenOf(target.item) ?? []) : target.siblings;
  const end = isInto ? siblings.length : target.position + Number(drop.place === 'after');
  const index = siblings.slice(0, end).filter(({ id }) => !ids.has(id)).length;
  const moved = findItems(items, ids, true);
  if (moved.every((item, step) => siblings[index + step] === item)) return undefined;
  return {
    ids: idsOf(moved),
    items: moved,
    parentId: parent?.id ?? null,
    parent,
    index,
  };
}

/** The places that a pointer means at a part of a row's height, the likeliest first. */
export function placesAt(part: number, isOpen: boolean): DropPlace[] {
  if (part < 0.25) return ['before', 'into'];
  // Under an open row come its children, so a line there would not look like its next sibling.
  if (isOpen) return ['into'];
  if (part > 0.75) return ['after', 'into'];
  return ['into', part < 0.5 ? 'before' : 'after'];
}
