import { editIds, enabledIdsBetween, rangeToContinue, toggleIds } from '../state/selection.ts';
import type { TreeState } from '../use-tree-state.ts';

export interface Selecting {
  /** Selects a row alone, or where many can be selected flips it. */
  select(index: number): void;
  /** Stretches the range to a row. With `from`, a range that does not end there starts anew. */
  extend(to: number, from?: number): void;
  /** Selects every row shown, or clears them if they are all selected. */
  toggleAll(): void;
  /** Returns what puts the selection back as it is now, with the changes still on their way. */
  remember(): () => void;
}

/** Selection over the rows shown. Ids that are hidden, or unknown, are kept as they are. */
export function createSelecting(
  state: Pick<
    TreeState,
    'rows' | 'permissions' | 'selectionMode' | 'selectionRange' | 'dispatch' | 'commitSelection'
  >,
  toggleCheck: (id: string) => void,
): Selecting {
  const { rows, permissions, selectionMode, selectionRange, dispatch, commitSelection } = state;
  const idsBetween = (one: number, other: number): string[] =>
    enabledIdsBetween(rows, permissions.isDisabled, one, other);

  return {
    select: (index) => {
      const [id] = idsBetween(index, index);
      if (id === undefined) return;
      dispatch({ type: 'range-selected', range: { anchor: id, end: id } });
      if (selectionMode === 'checkbox') toggleCheck(id);
      else if (selectionMode === 'single') commitSelection(() => [id]);
      else commitSelection((before) => toggleIds(before, [id]));
    },
    extend: (to, from) => {
      const last = rangeToContinue(rows, selectionRange, from);
      const anchor = last?.anchor ?? from ?? to;
      const removed = last ? idsBetween(last.anchor, last.end) : [];
      const added = idsBetween(anchor, to);
      const range = { anchor: rows.idAt(anchor), end: rows.idAt(to) };
      dispatch({ type: 'range-selected', range });
      commitSelection((before) => editIds(before, removed, added));
    },
    toggleAll: () => {
      const ids = idsBetween(0, rows.count - 1);
      commitSelection((before) => toggleIds(before, ids));
    },
    remember: () => {
      let remembered: string[] = [];
      commitSelection((ids) => (remembered = [...ids]));
      return () => commitSelection(() => [...remembered]);
    },
  };
}
