import type { Collection } from '../../collection/use-collection.ts';
import { useLatest } from '../../core/use-latest.ts';
import type { Drop } from '../model/drop.ts';
import type { Item } from '../model/items.ts';
import type { Moving } from '../state/activity.ts';
import type { Announcement } from '../state/announcement.ts';
import { allowedMove, dragTarget, itemsToMove, stepTarget } from '../state/move-target.ts';
import type { MoveTarget } from '../state/move-target.ts';
import type { TreeState } from '../use-tree-state.ts';
import type { Checking, PlannedMove } from './use-checking.ts';

/** A move that the user has started, and what can be done with it. */
export interface ActiveMove extends Moving {
  target: MoveTarget;
  isAllowed(drop: Drop): boolean;
  aim(drop: Drop | undefined): void;
  chooseNextPlace(): void;
  finish(drop: Drop): void;
  cancel(): void;
}

export interface MovingBehaviour {
  start(item: Item, by: Moving['by']): void;
  active: ActiveMove | undefined;
}

type State = Pick<
  TreeState,
  | 'items'
  | 'rows'
  | 'activity'
  | 'permissions'
  | 'selectionMode'
  | 'selectedIds'
  | 'dispatch'
  | 'commit'
>;

export function useMoving(
  state: State,
  collection: Pick<Collection, 'tabStop' | 'moveTo'>,
  checking: Pick<Checking, 'takesChildren' | 'moveKeepingChecks'>,
): MovingBehaviour {
  const { items, rows, activity, permissions, selectionMode, selectedIds, dispatch, commit } =
    state;
  const latestPermissions = useLatest(permissions);

  const start: MovingBehaviour['start'] = (item, by) => {
    if (!permissions.isMovable(item)) return;
    // A check is a row's value, and does not choose it for an action as a selection does.
    const moved =
      selectionMode === 'checkbox' ? [item] : itemsToMove(items, item, selectedIds, permissions);
    dispatch({ type: 'move-started', id: item.id, items: moved, by });
  };
  if (activity.kind !== 'moving') return { start, active: undefined };

  const isAllowed = (drop: Drop): boolean => {
    const move = allowedMove(items, activity, drop, permissions);
    return move !== undefined && checking.takesChildren(move.parentId);
  };
  const target =
    activity.by === 'drag'
      ? dragTarget(rows, activity)
      : stepTarget(rows, activity, collection.tabStop, isAllowed);
  const aim: ActiveMove['aim'] = (drop) => dispatch({ type: 'move-aimed', drop });

  const chooseNextPlace = (): void => {
    const { places, drop } = target;
    if (!drop) return;
    const place = places[(places.indexOf(drop.place) + 1) % places.length];
    if (place) aim({ ...drop, place });
  };

  const cancel = (): void => {
    dispatch({ type: 'move-cancelled' });
    const index = rows.indexOf(activity.id);
    if (activity.by === 'steps' && index >= 0) collection.moveTo(index);
  };

  const planMove = (drop: Drop, dropItem: Item): PlannedMove => ({
    id: activity.id,
    plan: (now) => {
      const move = allowedMove(now, activity, drop, latestPermissions.current);
      return move && { type: 'move', ids: move.ids, parentId: move.parentId, index: move.index };
    },
    commit: (plan, onSettled) => {
      let notMoved: Announcement = { kind: 'move-cancelled' };
      commit(plan, {
        announcement: { kind: 'moved', items: activity.items, place: drop.place, target: dropItem },
        onInvalid: (problem) => (notMoved = { kind: 'move-invalid', problem }),
        onSettled: (result) => {
          if (result === 'none') dispatch({ type: 'announced', announcement: notMoved });
          onSettled?.(result);
        },
      });
      dispatch({
        type: 'focus-requested',
        request: { id: activity.id, action: 'focus', onlyFrom: drop.id },
      });
    },
  });

  const finish: ActiveMove['finish'] = (drop) => {
    const index = rows.indexOf(drop.id);
    if (index < 0) return cancel();
    const move = planMove(drop, rows.itemAt(index));
    dispatch({ type: 'move-dropped' });
    // Focus waits at the target, and stays there if the rows go into a closed one.
    collection.moveTo(index);
    checking.moveKeepingChecks(move);
  };

  return {
    start,
    active: { ...activity, target, isAllowed, aim, chooseNextPlace, finish, cancel },
  };
}
