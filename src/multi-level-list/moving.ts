import { BROWSING, type Moving } from './activity.ts';
import { goTo } from './browsing.ts';
import { DROP_PLACES, moveFor, type Drop, type DropPlace, type Move } from './model/drop.ts';
import { findItems } from './model/find.ts';
import { idsOf, type Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';

export function isMovable(parts: TreeParts, item: Item): boolean {
  return Boolean(parts.props.canMove) && !parts.isDisabled(item);
}

/** Picks up a row, or the whole selection if the row is in it. */
export function startMoving(parts: TreeParts, item: Item, by: Moving['by']): void {
  if (!isMovable(parts, item)) return;
  const { ids } = parts.selection;
  const chosen = ids.has(item.id) ? findItems(parts.items, ids) : [item];
  const movable = chosen.filter((each) => isMovable(parts, each));
  const items = findItems(parts.items, new Set(idsOf(movable)), true);
  parts.setActivity({ kind: 'moving', id: item.id, items, ids: new Set(idsOf(items)), by });
}

function allowedMove(parts: TreeParts, moving: Moving, drop: Drop): Move | undefined {
  const { canMove } = parts.props;
  const move = moveFor(parts.items, moving.ids, drop);
  return move && (typeof canMove === 'function' ? canMove(move) : canMove) ? move : undefined;
}

/** Those of these places at a row where the moving rows may go. */
export function allowedPlaces(
  parts: TreeParts,
  moving: Moving,
  id: string,
  places: readonly DropPlace[],
): DropPlace[] {
  return places.filter((place) => allowedMove(parts, moving, { id, place }));
}

/** The row that a move is at, the places that it offers, and the one that a drop would take. */
export interface Target {
  item?: Item;
  places: DropPlace[];
  drop?: Drop;
}

export function targetOf(parts: TreeParts, moving: Moving): Target {
  const { rows } = parts;
  const { by, drop } = moving;
  const index = by === 'steps' ? parts.collection.tabStop : drop ? rows.indexOf(drop.id) : -1;
  if (index < 0 || rows.count === 0) return { places: [] };
  const item = rows.itemAt(index);
  if (by === 'drag') return { item, places: [], drop };

  const places = allowedPlaces(parts, moving, item.id, DROP_PLACES);
  // Left alone, rows go into a parent, and past a leaf in the direction that they have come.
  const past = index < rows.indexOf(moving.id) ? 'before' : 'after';
  const chosen = drop?.id === item.id ? drop.place : undefined;
  const place = ([chosen, item.children && 'into', past, ...places] as const).find(
    (each) => each && places.includes(each),
  );
  return { item, places, drop: place && { id: item.id, place } };
}

export function chooseNextPlace(parts: TreeParts, moving: Moving): void {
  const { places, drop } = targetOf(parts, moving);
  const place = drop && places[(places.indexOf(drop.place) + 1) % places.length];
  if (place) parts.setActivity({ ...moving, drop: { ...drop, place } });
}

export function cancelMoving(parts: TreeParts, moving: Moving): void {
  parts.setActivity(BROWSING);
  parts.announce({ text: (text) => text.moveCancelled });
  if (moving.by === 'steps') goTo(parts, moving.id, 'moveTo');
}

export function finishMoving(parts: TreeParts, moving: Moving, drop: Drop): void {
  const { rows, announce, latest } = parts;
  const index = rows.indexOf(drop.id);
  if (index < 0) return cancelMoving(parts, moving);
  const target = rows.itemAt(index);
  parts.setActivity(BROWSING);
  announce(undefined);
  // Focus waits at the target, and stays there if the rows go into a closed one.
  parts.collection.moveTo(index);

  parts.change(
    (items) => {
      const move = allowedMove({ ...latest(), items }, moving, drop);
      return move && { type: 'move', ids: move.ids, parentId: move.parentId, index: move.index };
    },
    {
      announce: (text) => text.moved(moving.items, drop.place, target),
      onInvalid: (problem) => announce({ text: (text) => text.invalid(problem), isProblem: true }),
      onSettled: () =>
        latest().collection.focusedId() === drop.id && goTo(parts, moving.id, 'moveTo'),
    },
  );
}

/** What is said at each step of a move. */
export function describeStep({ text }: TreeParts, moving: Moving, { item, drop }: Target): string {
  if (item && drop) return text.dropAt(drop.place, item);
  if (item && item.id !== moving.id) return text.cannotDrop(item);
  const what = text.moving(moving.items);
  return moving.by === 'steps' ? `${what} ${text.moveKeys}` : what;
}
