import { useMemo } from 'react';
import { fold } from '../collection/fold.ts';
import type { ListProblem } from '../collection/problem.ts';
import { findMatches } from './model/filter.ts';
import { findItems, itemWithId } from './model/find.ts';
import { childrenOf, idsOf } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import { flatten, openChildren, type ShownChildren, type TreeRows } from './model/tree-rows.ts';
import { useStateFor } from './use-state-for.ts';
import type { TreeItems } from './use-tree-items.ts';

export type TreeView =
  | { state: 'empty' }
  | { state: 'populated'; matchCount: number | undefined }
  | { state: 'no-matches' }
  | { state: 'invalid'; problem: ListProblem };

export interface Tree {
  view: TreeView;
  rows: TreeRows;
  /** The filter, folded. Empty when there is none. */
  query: string;
  setOpen(ids: string[], isOpen: boolean, options?: Parameters<TreeItems['change']>[1]): void;
  /** Opens or closes the parent at an index. */
  toggle(index: number): void;
}

/** What a list shows under a filter, and how opening a row changes that. */
export function useTreeView({ items, change }: TreeItems, filter: string): Tree {
  const query = fold(filter).trim();
  const problem = useMemo(() => findProblem(items), [items]);
  const matches = useMemo(
    () => (query && !problem ? findMatches(items, query) : undefined),
    [items, problem, query],
  );

  // Under a filter, opening and closing is kept here, so the list's own states are left alone.
  const [toggled, setToggled] = useStateFor(query, new Map<string, boolean>());

  const rows = useMemo(() => {
    if (!matches) return flatten(problem ? [] : items, openChildren);
    const shownChildren: ShownChildren = (item) => {
      const children = childrenOf(item);
      const kept = children && matches.kept.get(children);
      // A match with no match under it starts closed, and opens to show all its children.
      return (toggled.get(item.id) ?? kept) ? (kept ?? children) : undefined;
    };
    return flatten(items, shownChildren, matches.kept.get(items) ?? []);
  }, [items, problem, matches, toggled]);

  const setOpen: Tree['setOpen'] = (wanted, isOpen, options) => {
    if (matches) {
      const changes = wanted.map((id) => [id, isOpen] as const);
      setToggled((last) => new Map([...last, ...changes]));
      return change(() => undefined, options);
    }
    change((now) => {
      const found = findItems(now, new Set(wanted));
      const ids = idsOf(found.filter(({ state }) => state === (isOpen ? 'CLOSED' : 'OPEN')));
      return { type: isOpen ? 'open' : 'close', ids };
    }, options);
  };

  const toggle: Tree['toggle'] = (index) => {
    const { item, isOpen } = rows.rowAt(index);
    if (matches) return setOpen([item.id], !isOpen);
    // Under a slow parent the row may not show an earlier toggle yet.
    change((now) => {
      const found = itemWithId(now, item.id);
      return found && { type: found.state === 'OPEN' ? 'close' : 'open', ids: [item.id] };
    });
  };

  const viewOf = (): TreeView => {
    if (problem) return { state: 'invalid', problem };
    if (items.length === 0) return { state: 'empty' };
    if (rows.count === 0) return { state: 'no-matches' };
    return { state: 'populated', matchCount: matches?.count };
  };
  return { view: viewOf(), rows, query, setOpen, toggle };
}
