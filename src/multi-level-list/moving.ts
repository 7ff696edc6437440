import { BROWSING, type Moving } from './activity.ts';
import { goTo } from './browsing.ts';
import { DROP_PLACES, moveFor, type Drop, type DropPlace, type Move } from './model/drop.ts';
import { findItems } from './model/find.ts';
import type { Item, List } from './model/items.ts';
import type { TreeParts } from './parts.ts';

export function isMovable({ props, isDisabled }: TreeParts, item: Item): boolean {
  return Boolean(props.canMove) && !isDisabled(item);
}

/** Picks up a row, or the whole selection if the row is in it. */
export function startMoving(parts: TreeParts, item: Item, kind: Moving['by']['kind']): void {
  if (!isMovable(parts, item)) return;
  const { list, selection } = parts;
  const chosen = selection.ids.has(item.id) ? findItems(list.items, selection.ids) : [item];
  const movable = new Set(chosen.filter((each) => isMovable(parts, each)).map(({ id }) => id));
  const items = findItems(list.items, movable, true);
  const ids = new Set(items.map(({ id }) => id));
  parts.setActivity({ kind: 'moving', id: item.id, items, ids, by: { kind } });
}

function allowedMove(parts: TreeParts, items: List, { ids }: Moving, drop: Drop): Move | undefined {
  const { canMove } = parts.props;
  const move = moveFor(items, ids, drop);
  return move && (typeof canMove === 'function' ? canMove(move) : canMove) ? move : undefined;
}

/** Those of these places at a row where the moving rows may go. */
export function allowedPlaces(
  parts: TreeParts,
  moving: Moving,
  id: string,
  places: readonly DropPlace[] = DROP_PLACES,
): DropPlace[] {
  return places.filter((place) => allowedMove(parts, parts.list.items, moving, { id, place }));
}

/** The row that a move is at, the places that it offers, and the one that a drop would take. */
export interface Target {
  item: Item;
  places: DropPlace[];
  drop: Drop | undefined;
}

export function targetOf(parts: TreeParts, moving: Moving): Target | undefined {
  const { rows } = parts.tree;
  const { by } = moving;
  if (by.kind === 'drag') {
    const index = by.drop ? rows.indexOf(by.drop.id) : -1;
    return index < 0 ? undefined : { item: rows.itemAt(index), places: [], drop: by.drop };
  }
  if (rows.count === 0) return undefined;
  const index = parts.collection.tabStop;
  const item = rows.itemAt(index);
  const places = allowedPlaces(parts, moving, item.id);
  // Left alone, rows go into a parent, and past a leaf in the direction that they have come.
  const past = index < rows.indexOf(moving.id) ? 'before' : 'after';
  const chosen = by.chosen?.id === item.id ? by.chosen.place : undefined;
  const place = ([chosen, item.children && 'into', past, ...places] as const).find(
    (each) => each && places.includes(each),
  );
  return { item, places, drop: place && { id: item.id, place } };
}

export function chooseNextPlace(parts: TreeParts, moving: Moving): void {
  const { places = [], drop } = targetOf(parts, moving) ?? {};
  const place = drop && places[(places.indexOf(drop.place) + 1) % places.length];
  if (place) parts.setActivity({ ...moving, by: { kind: 'steps', chosen: { ...drop, place } } });
}

export function cancelMoving(parts: TreeParts, moving: Moving): void {
  parts.setActivity(BROWSING);
  parts.list.announce({ text: (text) => text.moveCancelled });
  if (moving.by.kind === 'steps') goTo(parts, moving.id, 'moveTo');
}

export function finishMoving(parts: TreeParts, moving: Moving, drop: Drop): void {
  const { list, tree, collection } = parts;
  const index = tree.rows.indexOf(drop.id);
  if (index < 0) return cancelMoving(parts, moving);
  const target = tree.rows.itemAt(index);
  parts.setActivity(BROWSING);
  list.announce(undefined);
  // Focus waits at the target, and stays there if the rows go into a closed one.
  collection.moveTo(index);

  const follow = (): void => {
    const now = parts.latest();
    if (now.collection.focusedId() === drop.id) goTo(now, moving.id, 'moveTo');
  };
  list.change(
    (items) => {
      const move = allowedMove(parts.latest(), items, moving, drop);
      return move && { type: 'move', ids: move.ids, parentId: move.parentId, index: move.index };
    },
    {
      announce: (text) => text.moved(moving.items, drop.place, target),
      onInvalid: (problem) =>
        list.announce({ text: (text) => text.invalid(problem), isProblem: true }),
      onSettled: follow,
    },
  );
}

/** What is said at each step of a move. */
export function describeStep({ text }: TreeParts, moving: Moving, target?: Target): string {
  if (target?.drop) return text.dropAt(target.drop.place, target.item);
  if (target && target.item.id !== moving.id) return text.cannotDrop(target.item);
  const what = text.moving(moving.items);
  return moving.by.kind === 'steps' ? `${what} ${text.moveKeys}` : what;
}
