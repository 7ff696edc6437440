import { useEffect, useRef } from 'react';
import { useLatest } from '../../core/use-latest.ts';
import { checkedIds, toggleChecks, type IsDisabled } from '../model/checks.ts';
import { pathTo } from '../model/find.ts';
import type { List, ParentId } from '../model/items.ts';
import { afterArrival, hasArrived, isCheckedLeaf, keepsChecks } from '../model/move-checks.ts';
import { overdueMove, withoutParentsOf, type OverdueMove } from '../model/move-checks.ts';
import { findProblem } from '../model/parent-index.ts';
import type { MoveChange } from '../model/shows-change.ts';
import type { ChangePlan, ChangeResult } from '../state/change-action.ts';
import type { SelectionOptions, TreeState } from '../use-tree-state.ts';

export interface PlannedMove {
  /** The row that was picked up. */
  id: string;
  plan(items: List): MoveChange | undefined;
  commit(plan: ChangePlan, onSettled?: (result: ChangeResult) => void): void;
}

export interface Checking {
  toggle(id: string): void;
  /** Reports the checks that an item's children have come in with. */
  reportLoaded(id: string): void;
  takesChildren(id: ParentId): boolean;
  /** Makes a move in such a way that every leaf keeps its check. */
  moveKeepingChecks(move: PlannedMove): void;
}

interface Turn {
  move: PlannedMove;
  /** Ids were reported without some parents, for the sake of this move. */
  hasWithheld?: boolean;
}

/** Gives the ids of all that is wholly checked, or nothing to leave the ids as they are. */
type ChecksPlan = (
  items: List,
  ids: ReadonlySet<string>,
  isDisabled: IsDisabled,
) => string[] | undefined;

/** Check boxes. A parent's id stands for all under it, so the ids must follow the list's shape. */
export function useChecking(
  state: Pick<
    TreeState,
    'items' | 'permissions' | 'selectionMode' | 'selectedIds' | 'commitSelection'
  >,
): Checking {
  const latest = useLatest(state);
  const hasChecks = state.selectionMode === 'checkbox';
  const isDisabled: IsDisabled = (item) => latest.current.permissions.isDisabled(item);
  // The first is under way, and the others need the list that it will leave.
  const turns = useRef<Turn[]>([]);
  const newestMoves = useRef(new Map<string, PlannedMove>());
  const overdueMoves = useRef<OverdueMove[]>([]);
  const arrivedIn = (items: List): OverdueMove[] =>
    overdueMoves.current.filter((move) => hasArrived(items, move));

  /** Ties a plan to the list of this moment, as that is what the ids it gets are about. */
  const planFor = (plan: ChecksPlan): ((ids: ReadonlySet<string>) => string[]) => {
    const { items } = latest.current;
    if (findProblem(items)) return (ids) => [...ids];
    const [turn] = turns.current;
    const underWay = turn?.move.plan(items);
    const arrived = arrivedIn(items);
    return (ids) => {
      const checked = plan(items, afterArrival(items, arrived, ids, isDisabled), isDisabled);
      if (!checked || !turn || !underWay) return checked ?? [...ids];
      const safe = withoutParentsOf(items, underWay, checked);
      turn.hasWithheld ||= safe.length < checked.length;
      return safe;
    };
  };

  const commitChecks = (plan: ChecksPlan, options?: SelectionOptions): void => {
    let tied: ReturnType<typeof planFor> | undefined;
    state.commitSelection((ids) => (tied ??= planFor(plan))(ids), options);
  };

  const followOverdueMoves = useLatest((items: List): void => {
    const arrived = arrivedIn(items);
    if (arrived.length === 0) return;
    const onSettled = (): void => {
      overdueMoves.current = overdueMoves.current.filter((move) => !arrived.includes(move));
    };
    commitChecks(checkedIds, { timing: 'after-render', onSettled });
  });
  useEffect(() => followOverdueMoves.current(state.items), [followOverdueMoves, state.items]);

  const addTurn = (move: PlannedMove): void => {
    const turn = { move };
    if (turns.current.push(turn) === 1) reportIdsFor(turn);
  };

  const endTurn = (): void => {
    turns.current.shift();
    if (turns.current[0]) reportIdsFor(turns.current[0]);
  };

  // The list and the ids may have owners that answer at different times. So if the move would
  // change what the ids stand for, it waits for ids that are right with or without it.
  const reportIdsFor = (turn: Turn): void => {
    const { move } = turn;
    const idsNeeded: ChecksPlan = (items, ids) => {
      const change = move.plan(items);
      if (!change || keepsChecks(items, change, ids, isDisabled)) return undefined;
      return checkedIds(items, ids, isDisabled);
    };
    const onSettled = (isAnswered: boolean): void => {
      if (turns.current[0] === turn) return isAnswered ? commitMove(turn) : endTurn();
      // The ids have shown late, so the move gets another turn.
      if (newestMoves.current.get(move.id) === move) addTurn(move);
    };
    commitChecks(idsNeeded, { onSettled });
  };

  const commitMove = (turn: Turn): void => {
    let made: OverdueMove | undefined;
    const plan: ChangePlan = (items) => {
      const change = turn.move.plan(items);
      if (!change || made) return change;
      const { selectedIds } = latest.current;
      if (!keepsChecks(items, change, selectedIds, isDisabled)) return undefined;
      made = overdueMove(items, change, checkedIds(items, selectedIds, isDisabled));
      return change;
    };
    turn.move.commit(plan, (result) => {
      if (turns.current[0] !== turn) return;
      if (made && result === 'unanswered') overdueMoves.current.push(made);
      // A parent that has shown this move has refused the earlier ones that it has not.
      if (result === 'shown') overdueMoves.current = arrivedIn(latest.current.items);
      endTurn();
      if (result === 'shown' || turn.hasWithheld) commitChecks(checkedIds);
    });
  };

  return {
    toggle: (id) =>
      commitChecks((items, ids) => toggleChecks(items, ids, isDisabled, new Set([id]))),
    reportLoaded: (id) => {
      const plan: ChecksPlan = (items, ids) => {
        const isCovered = pathTo(items, id).some((each) => ids.has(each));
        return isCovered ? checkedIds(items, ids, isDisabled) : undefined;
      };
      if (hasChecks) commitChecks(plan, { timing: 'after-render' });
    },
    takesChildren: (id) =>
      !hasChecks ||
      !isCheckedLeaf(state.items, id, state.selectedIds, state.permissions.isDisabled),
    moveKeepingChecks: (move) => {
      if (!hasChecks) return move.commit(move.plan);
      newestMoves.current.set(move.id, move);
      addTurn(move);
    },
  };
}
