import { useEffect, useRef, useState } from 'react';
import type { Timing } from '../../core/use-controllable.ts';
import { useLatest } from '../../core/use-latest.ts';
import { checkedIds, toggleChecks } from '../model/checks.ts';
import { pathTo } from '../model/find.ts';
import type { List } from '../model/items.ts';
import { checksForMove, hasArrived, withoutChecks, type MoveChecks } from '../model/move-checks.ts';
import { findProblem } from '../model/parent-index.ts';
import type { MoveChange } from '../model/shows-change.ts';
import type { ChangeResult } from '../state/change-action.ts';
import type { TreeState } from '../use-tree-state.ts';
import { createLock } from './lock.ts';

export interface PlannedMove {
  plan(items: List): MoveChange | undefined;
  commit(onSettled?: (result: ChangeResult) => void): void;
  /** Called in place of `commit`, if the parent has refused the ids that the move needs. */
  abandon(): void;
}

export interface Checking {
  toggle(id: string): void;
  /** Reports the checks that an item's children have come in with. */
  reportLoaded(id: string): void;
  /** Makes a move in such a way that every leaf keeps its check. */
  moveKeepingChecks(move: PlannedMove): void;
}

type ChecksPlan = (items: List, ids: ReadonlySet<string>) => string[];

/** Check boxes. A parent's id stands for all under it, so the ids must follow the list's shape. */
export function useChecking(
  state: Pick<
    TreeState,
    'items' | 'permissions' | 'selectionMode' | 'selectedIds' | 'commitSelection'
  >,
): Checking {
  const latest = useLatest(state);
  // Ids that are worked out while a move is on its way would be those of the list before it.
  const [lock] = useState(createLock);
  // A parent that takes longer than it is waited for may still make these.
  const overdueMoves = useRef<MoveChecks[]>([]);
  const isDisabled: TreeState['permissions']['isDisabled'] = (item) =>
    latest.current.permissions.isDisabled(item);

  const commitChecks = (plan: ChecksPlan, timing?: Timing): void =>
    state.commitSelection(
      (ids) => {
        const { items } = latest.current;
        return findProblem(items) ? [...ids] : plan(items, ids);
      },
      { timing },
    );

  const followOverdueMoves = useLatest((items: List): void => {
    const made = overdueMoves.current.filter(({ change }) => hasArrived(items, change));
    if (made.length === 0) return;
    overdueMoves.current = overdueMoves.current.filter((move) => !made.includes(move));
    const clearMoved: ChecksPlan = (now, ids) => {
      const unchecked = made.flatMap((move) => move.unchecked).filter((id) => !ids.has(id));
      return withoutChecks(now, checkedIds(now, ids, isDisabled), unchecked);
    };
    lock.whenFree(() => commitChecks(clearMoved, 'after-render'));
  });
  useEffect(() => followOverdueMoves.current(state.items), [followOverdueMoves, state.items]);

  const finishMove = (checks: MoveChecks, result: ChangeResult): void => {
    if (result === 'refused') overdueMoves.current.push(checks);
    const restored = result === 'shown' ? [] : checks.withdrawn;
    commitChecks((items, ids) => checkedIds(items, new Set([...ids, ...restored]), isDisabled));
    lock.release();
  };

  // The list and the ids may have owners that answer at different times. So first come ids that
  // are right with or without the move, then the move, and then the parents that it has completed.
  const startMove = (move: PlannedMove): void => {
    const checksNow = (ids: ReadonlySet<string>): MoveChecks | undefined => {
      const { items } = latest.current;
      const change = findProblem(items) ? undefined : move.plan(items);
      return change && checksForMove(items, change, ids, isDisabled);
    };
    let checks: MoveChecks | undefined;
    lock.acquire();
    state.commitSelection(
      (ids) => {
        checks = checksNow(ids);
        return checks?.idsNeeded ?? [...ids];
      },
      {
        onSettled: (ids) => {
          const planned = checks;
          if (planned?.idsNeeded && checksNow(ids)?.idsNeeded) {
            move.abandon();
            lock.release();
          } else {
            move.commit((result) => (planned ? finishMove(planned, result) : lock.release()));
          }
        },
      },
    );
  };

  return {
    toggle: (id) =>
      lock.whenFree(() =>
        commitChecks((items, ids) => toggleChecks(items, ids, isDisabled, new Set([id]))),
      ),
    reportLoaded: (id) => {
      if (state.selectionMode !== 'checkbox') return;
      lock.whenFree(() =>
        commitChecks((items, ids) => {
          const isCovered = pathTo(items, id).some((each) => ids.has(each));
          return isCovered ? checkedIds(items, ids, isDisabled) : [...ids];
        }, 'after-render'),
      );
    },
    moveKeepingChecks: (move) => {
      if (state.selectionMode === 'checkbox') lock.whenFree(() => startMove(move));
      else move.commit();
    },
  };
}
