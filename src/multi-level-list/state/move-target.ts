import { DROP_PLACES, moveFor, type Drop, type DropPlace, type Move } from '../model/drop.ts';
import { ancestorIds, findItems } from '../model/find.ts';
import { idsOf, type Item, type List } from '../model/items.ts';
import type { TreeRows } from '../model/tree-rows.ts';
import type { Moving } from './activity.ts';
import type { Permissions } from './permissions.ts';

/** The row that a move is at, the places that it offers, and the one that a drop would take. */
export interface MoveTarget {
  item?: Item;
  places: DropPlace[];
  drop?: Drop;
}

/** A row that is picked up, with the rest of the selection if it is selected. */
export function itemsToMove(
  items: List,
  picked: Item,
  selectedIds: ReadonlySet<string>,
  { isMovable }: Pick<Permissions, 'isMovable'>,
): Item[] {
  if (!selectedIds.has(picked.id)) return [picked];
  // A selected ancestor would move in the row's stead, and leave it where it is.
  const ancestors = ancestorIds(items, [picked.id]);
  const movable = findItems(items, selectedIds).filter(
    (item) => isMovable(item) && !ancestors.has(item.id),
  );
  return findItems(items, new Set(idsOf(movable)), true);
}

/** The move that a drop would be, if it is possible and the app allows it. */
export function allowedMove(
  items: List,
  { ids }: Moving,
  drop: Drop,
  { allowsMove }: Pick<Permissions, 'allowsMove'>,
): Move | undefined {
  const move = moveFor(items, ids, drop);
  return move && allowsMove(move) ? move : undefined;
}

export function dragTarget(rows: TreeRows, { drop }: Moving): MoveTarget {
  const index = drop ? rows.indexOf(drop.id) : -1;
  return index < 0 ? { places: [] } : { item: rows.itemAt(index), places: [], drop };
}

/** The target of a move by steps, which is at the row with this index. */
export function stepTarget(
  rows: TreeRows,
  moving: Moving,
  index: number,
  isAllowed: (drop: Drop) => boolean,
): MoveTarget {
  if (rows.count === 0) return { places: [] };
  const item = rows.itemAt(index);
  const places = DROP_PLACES.filter((place) => isAllowed({ id: item.id, place }));

  // Left alone, rows go into a parent, and past a leaf in the direction that they have come.
  const preferred: DropPlace[] = [];
  if (moving.drop?.id === item.id) preferred.push(moving.drop.place);
  if (item.children) preferred.push('into');
  preferred.push(index < rows.indexOf(moving.id) ? 'before' : 'after');
  const place = preferred.find((each) => places.includes(each)) ?? places[0];
  return { item, places, drop: place && { id: item.id, place } };
}
