import { useMemo, useRef } from 'react';
import { findRow, indexOfId, type Rows } from '../collection/rows.ts';
import { range } from '../collection/window.ts';

export type SelectionMode = 'none' | 'single' | 'multiple';

export interface Selection {
  mode: SelectionMode;
  /** Undefined where there is no selection, which is what `aria-selected` needs. */
  isSelected(id: string): boolean | undefined;
  firstSelected: number;
  /** Selects a row alone, or with multiple selection flips it. */
  select(index: number): void;
  /** Stretches the range to a row. With `from`, a range that does not end there starts anew. */
  extend(to: number, from?: number): void;
  /** Selects every row shown, or clears them if they are all selected. */
  toggleAll(): void;
}

/** Selection over the rows shown. Ids that are hidden, or unknown, are kept as they are. */
export function useSelection(
  rows: Rows,
  mode: SelectionMode,
  ids: readonly string[],
  setIds: (next: string[]) => void,
): Selection {
  const selected = useMemo(() => new Set(mode === 'none' ? [] : ids), [mode, ids]);
  const firstSelected = useMemo(
    () => (selected.size === 0 ? -1 : findRow(rows, (index) => selected.has(rows.idAt(index)))),
    [rows, selected],
  );
  const lastRange = useRef<{ anchor: string; end: string }>(undefined);

  const idsBetween = (a: number, b: number): string[] =>
    range(Math.min(a, b), Math.max(a, b) + 1).map(rows.idAt);

  const change = (remove: readonly string[], add: readonly string[]): void => {
    const next = new Set(selected);
    for (const id of remove) next.delete(id);
    for (const id of add) next.add(id);
    const isSame = next.size === selected.size && add.every((id) => selected.has(id));
    if (!isSame) setIds([...next]);
  };

  return {
    mode,
    firstSelected,
    isSelected: (id) => (mode === 'none' ? undefined : selected.has(id)),
    select: (index) => {
      const id = rows.idAt(index);
      lastRange.current = { anchor: id, end: id };
      if (mode === 'single') change(ids, [id]);
      else change([id], selected.has(id) ? [] : [id]);
    },
    extend: (to, from) => {
      const last = lastRange.current;
      const [anchor, end] = last
        ? [indexOfId(rows, last.anchor), indexOfId(rows, last.end)]
        : [-1, -1];
      const continues = anchor >= 0 && end >= 0 && end === (from ?? end);
      const start = continues ? anchor : (from ?? to);
      lastRange.current = { anchor: rows.idAt(start), end: rows.idAt(to) };
      change(continues ? idsBetween(anchor, end) : [], idsBetween(start, to));
    },
    toggleAll: () => {
      const shown = idsBetween(0, rows.count - 1);
      if (shown.every((id) => selected.has(id))) change(shown, []);
      else change([], shown);
    },
  };
}
