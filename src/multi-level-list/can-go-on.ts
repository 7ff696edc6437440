import { rowOf } from './activity.ts';
import { actionsFor } from './menu.ts';
import { itemWithId } from './model/find.ts';
import type { TreeParts } from './parts.ts';

/** Whether the list and the props still allow what the user is doing. */
export function canGoOn(parts: TreeParts): boolean {
  const { props, activity } = parts;
  const id = rowOf(activity);
  if (id === undefined) return true;
  const item = itemWithId(parts.items, id);
  if (!item || parts.isDisabled(item)) return false;
  // A row that is being moved may be hidden by the search for its new place.
  if (activity.kind === 'moving') return Boolean(props.canMove);
  if (parts.rows.indexOf(id) < 0) return false;
  return Boolean(activity.kind === 'renaming' ? props.canRename : actionsFor(parts, item).length);
}
