import { assertNever } from '../../core/assert-never.ts';
import type { Drop } from '../model/drop.ts';
import type { TreeRow } from '../model/tree-rows.ts';
import type { Activity } from '../state/activity.ts';
import type { LoadStatus } from '../state/loads.ts';
import type { ActivityState, ItemState } from '../types.ts';

export function itemState(
  { item, isOpen }: TreeRow,
  load: LoadStatus | undefined,
  isDisabled: boolean,
): ItemState {
  if (load) return load;
  if (isDisabled) return 'disabled';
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

export function activityState(
  activity: Activity,
  id: string,
  drop?: Drop,
): ActivityState | undefined {
  switch (activity.kind) {
    case 'browsing':
    case 'menu':
      return undefined;
    case 'renaming':
      if (activity.id !== id) return undefined;
      return activity.refused ? 'name-refused' : 'renaming';
    case 'moving':
      if (activity.ids.has(id)) return 'moving';
      return drop?.id === id ? `drop-${drop.place}` : undefined;
    default:
      return assertNever(activity);
  }
}
