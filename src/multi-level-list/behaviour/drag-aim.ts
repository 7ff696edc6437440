import { ROW } from '../../collection/row-element.ts';
import type { Collection } from '../../collection/use-collection.ts';
import { placesAt, type Drop, type DropPlace } from '../model/drop.ts';
import type { Item } from '../model/items.ts';
import type { TreeRows } from '../model/tree-rows.ts';
import type { ActiveMove } from './use-moving.ts';

export interface Point {
  x: number;
  y: number;
}

interface Aim {
  drop?: Drop;
  /** The closed parent that the pointer is in the middle of. */
  closed?: Item;
}

/** What a drag means with its pointer at a point of the screen. */
export function aimAt(
  { x, y }: Point,
  list: HTMLElement,
  { rows, indexOf }: { rows: TreeRows; indexOf: Collection['indexOf'] },
  move: Pick<ActiveMove, 'ids' | 'isAllowed'>,
): Aim {
  const hit = (list.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  if (!hit || !list.parentElement?.contains(hit)) return {};
  const row = hit.closest(ROW);
  const index = indexOf(row);
  const firstAllowed = (id: string, places: DropPlace[]): Drop | undefined =>
    places.map((place) => ({ id, place })).find(move.isAllowed);

  if (!row || index === undefined) {
    // The room under the last row is the end of the top level, even after an open parent.
    const lastItem = rows.siblingsAt(0).at(-1);
    const lastRow = list.lastElementChild;
    if (!lastItem || !lastRow || y < lastRow.getBoundingClientRect().bottom) return {};
    return { drop: firstAllowed(lastItem.id, ['after']) };
  }
  const { top, height } = row.getBoundingClientRect();
  const { item, isOpen } = rows.rowAt(index);
  const places = placesAt((y - top) / height, isOpen);
  const canOpen = places[0] === 'into' && !isOpen && !move.ids.has(item.id);
  return { drop: firstAllowed(item.id, places), closed: canOpen ? item : undefined };
}
