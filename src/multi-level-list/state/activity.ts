import { assertNever } from '../../core/assert-never.ts';
import type { Drop } from '../model/drop.ts';
import { itemWithId } from '../model/find.ts';
import type { Item, List } from '../model/items.ts';
import type { TreeRows } from '../model/tree-rows.ts';
import type { Permissions } from './permissions.ts';

export interface MenuOpen {
  kind: 'menu';
  id: string;
  /** Where it was asked for, from the row's top left corner. Without it, at the row's button. */
  offset?: { x: number; y: number };
}

export interface RefusedName {
  item: Item;
  name: string;
  refusal: string;
}

export interface NameEdit {
  kind: 'renaming';
  id: string;
  /** Tells this edit from earlier ones, whose names may still be being checked. */
  number: number;
  refused?: RefusedName;
}

export interface Moving {
  kind: 'moving';
  /** The row that was picked up. */
  id: string;
  /** All that moves with it, as it was then. */
  items: readonly Item[];
  ids: ReadonlySet<string>;
  /** A drag goes where the pointer is, and steps go to the focused row. */
  by: 'drag' | 'steps';
  /** Where the pointer is, or the place last chosen at some row. */
  drop?: Drop;
}

/** The one thing that the user is doing with the tree. */
export type Activity = { kind: 'browsing' } | MenuOpen | NameEdit | Moving;

export const BROWSING: Activity = { kind: 'browsing' };

/** The row that an activity belongs to. */
export function activeRowId(activity: Activity): string | undefined {
  return activity.kind === 'browsing' ? undefined : activity.id;
}

export function refusedNameOf(activity: Activity): RefusedName | undefined {
  return activity.kind === 'renaming' ? activity.refused : undefined;
}

/** Whether the list and the props still allow what the user is doing. */
export function isActivityStillValid(
  activity: Activity,
  items: List,
  rows: TreeRows,
  permissions: Permissions,
): boolean {
  if (activity.kind === 'browsing') return true;
  const item = itemWithId(items, activity.id);
  if (!item) return false;
  switch (activity.kind) {
    case 'moving':
      // The row may be hidden by the search for its new place.
      return permissions.isMovable(item);
    case 'renaming':
      return rows.indexOf(item.id) >= 0 && permissions.isRenamable(item);
    case 'menu':
      return rows.indexOf(item.id) >= 0 && permissions.hasMenu(item);
    default:
      return assertNever(activity);
  }
}
