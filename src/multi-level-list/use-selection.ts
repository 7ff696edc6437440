import { useCallback, useMemo, useRef } from 'react';
import { findRow } from '../collection/rows.ts';
import { range } from '../collection/window.ts';
import { useControllable, type Timing } from '../core/use-controllable.ts';
import { readChecks, toggleChecks, type Check } from './model/checks.ts';
import { pathTo } from './model/find.ts';
import { idsOf, type Item } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import type { TreeRows } from './model/tree-rows.ts';
import type { TreeParts } from './parts.ts';
import type { MultiLevelListProps } from './props.ts';

export type SelectionMode = 'none' | 'single' | 'multiple' | 'checkbox';

export interface Selection {
  mode: SelectionMode;
  ids: ReadonlySet<string>;
  /** Undefined in a mode with no `aria-selected`. */
  isSelected(id: string): boolean | undefined;
  /** Undefined in a mode with no `aria-checked`. */
  checkAt(index: number): Check | undefined;
  /** The first row that is selected, or else the current one. */
  findFirstSelected(): number;
  /** Selects a row alone, or where many can be selected flips it. */
  select(index: number): void;
  /** Stretches the range to a row. With `from`, a range that does not end there starts anew. */
  extend(to: number, from?: number): void;
  /** Selects every row shown, or clears them if they are all selected. */
  toggleAll(): void;
  /** Reports the checks that an item's children have come in with. */
  onLoaded(id: string): void;
}

function areSame(ids: readonly string[], set: ReadonlySet<string>): boolean {
  return ids.length === set.size && ids.every((id) => set.has(id));
}

function edited(before: Iterable<string>, remove: string[], add: string[]): string[] {
  const next = new Set(before);
  for (const id of remove) next.delete(id);
  for (const id of add) next.add(id);
  return [...next];
}

/** Selection over the rows shown. Ids that are hidden, or unknown, are kept as they are. */
export function useSelection(
  props: MultiLevelListProps,
  rows: TreeRows,
  isDisabled: (item: Item) => boolean,
  latest: () => TreeParts,
): Selection {
  const { selectionMode: mode = 'none', selectedIds, defaultSelectedIds = [] } = props;
  const { onSelectedIdsChange, currentId } = props;
  const [given, dispatch] = useControllable(selectedIds, defaultSelectedIds, (next) =>
    onSelectedIdsChange?.([...next]),
  );
  const ids = useMemo(() => new Set(mode === 'none' ? [] : given), [mode, given]);
  const checkOf = useMemo(() => readChecks(ids, isDisabled), [ids, isDisabled]);
  const findFirstSelected = useCallback(() => {
    const first = ids.size === 0 ? -1 : findRow(rows, (index) => ids.has(rows.idAt(index)));
    return first < 0 && currentId !== undefined ? rows.indexOf(currentId) : first;
  }, [rows, ids, currentId]);
  const lastRange = useRef<{ anchor: string; end: string }>(undefined);

  const change = (plan: (before: ReadonlySet<string>) => string[], timing?: Timing): void =>
    dispatch(
      {
        run: (current) => {
          const before = current === given ? ids : new Set(current);
          const next = plan(before);
          const isShown = (now: readonly string[]): boolean => !areSame(now, before);
          return areSame(next, before) ? undefined : { next, isShown };
        },
      },
      timing,
    );

  const check = (targets: string[], timing?: Timing): void =>
    change((before) => {
      const { items, isDisabled } = latest();
      if (findProblem(items)) return [...before];
      return toggleChecks(items, before, isDisabled, new Set(targets));
    }, timing);

  const enabledIds = (a: number, b: number): string[] =>
    idsOf(
      range(Math.min(a, b), Math.max(a, b) + 1)
        .map(rows.itemAt)
        .filter((item) => !isDisabled(item)),
    );

  const flip = (targets: string[]): void =>
    change((before) =>
      targets.every((id) => before.has(id))
        ? edited(before, targets, [])
        : edited(before, [], targets),
    );

  return {
    mode,
    ids,
    findFirstSelected,
    isSelected: (id) => (mode === 'single' || mode === 'multiple' ? ids.has(id) : undefined),
    checkAt: (index) => (mode === 'checkbox' ? checkOf(rows.trailAt(index)) : undefined),
    select: (index) => {
      const [id] = enabledIds(index, index);
      if (id === undefined) return;
      lastRange.current = { anchor: id, end: id };
      if (mode === 'single') change(() => [id]);
      else (mode === 'checkbox' ? check : flip)([id]);
    },
    extend: (to, from) => {
      const last = lastRange.current;
      const [anchor, end] = last ? [rows.indexOf(last.anchor), rows.indexOf(last.end)] : [-1, -1];
      const continues = anchor >= 0 && end >= 0 && end === (from ?? end);
      const start = continues ? anchor : (from ?? to);
      lastRange.current = { anchor: rows.idAt(start), end: rows.idAt(to) };
      const [remove, add] = [continues ? enabledIds(anchor, end) : [], enabledIds(start, to)];
      change((before) => edited(before, remove, add));
    },
    toggleAll: () => flip(enabledIds(0, rows.count - 1)),
    onLoaded: (id) => {
      const isCovered =
        mode === 'checkbox' && pathTo(latest().items, id).some((each) => ids.has(each));
      if (isCovered) check([], 'after-render');
    },
  };
}
