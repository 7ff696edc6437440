import { assertNever } from '../core/assert-never.ts';
import type { Drop, DropPlace } from './model/drop.ts';
import type { TreeRow } from './model/tree-rows.ts';
import type { TreeParts } from './parts.ts';

type ItemState = 'open' | 'closed' | 'leaf' | 'unloaded' | 'loading' | 'failed' | 'disabled';
type ActivityState = 'renaming' | 'name-refused' | 'moving' | `drop-${DropPlace}`;

export type MultiLevelListRowState = ItemState | ActivityState;

function itemState({ loader, isDisabled }: TreeParts, { item, isOpen }: TreeRow): ItemState {
  const load = loader.statusOf(item);
  if (load) return load;
  if (isDisabled(item)) return 'disabled';
  switch (item.state) {
    case 'OPEN':
    case 'CLOSED':
      return isOpen ? 'open' : 'closed';
    case 'EMPTY':
      return 'leaf';
    case 'UNLOADED':
      return 'unloaded';
    default:
      return assertNever(item);
  }
}

function activityState(
  { activity }: TreeParts,
  id: string,
  drop?: Drop,
): ActivityState | undefined {
  switch (activity.kind) {
    case 'browsing':
      return undefined;
    case 'renaming':
      if (activity.id !== id) return undefined;
      return activity.refusal ? 'name-refused' : 'renaming';
    case 'moving':
      if (activity.ids.has(id)) return 'moving';
      return drop?.id === id ? `drop-${drop.place}` : undefined;
    default:
      return assertNever(activity);
  }
}

/** What is being done to a row comes before what it is. */
export function rowState(parts: TreeParts, row: TreeRow, drop?: Drop): MultiLevelListRowState {
  return activityState(parts, row.item.id, drop) ?? itemState(parts, row);
}
