import { useMemo, useState } from 'react';
import { fold } from '../collection/fold.ts';
import type { ListProblem } from '../collection/problem.ts';
import { changeAlong, mapList } from './model/edit.ts';
import { findMatches } from './model/filter.ts';
import { childrenOf, withState, type Item, type List } from './model/items.ts';
import { ancestorPath, flatten, openChildren, type TreeRows } from './model/tree-rows.ts';
import { findProblem, trusted } from './model/validate.ts';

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
  /** Opens or closes items that are siblings of the row at an index. */
  setOpen(index: number, siblings: readonly Item[], isOpen: boolean): void;
}

const NOTHING_TOGGLED: ReadonlyMap<string, boolean> = new Map();

/** What a list shows under a filter, and how opening a row changes that. */
export function useTreeView(items: List, setItems: (next: List) => void, filter: string): Tree {
  const query = fold(filter).trim();
  const problem = useMemo(() => findProblem(items), [items]);
  const matches = useMemo(
    () => (query && !problem ? findMatches(items, query) : undefined),
    [items, problem, query],
  );

  // Under a filter, opening and closing is kept here, so the list's own states are left alone.
  const [{ forQuery, toggled }, setToggled] = useState({
    forQuery: query,
    toggled: NOTHING_TOGGLED,
  });
  if (forQuery !== query) setToggled({ forQuery: query, toggled: NOTHING_TOGGLED });

  const rows = useMemo(() => {
    if (!matches) return flatten(problem ? [] : items, openChildren);
    return flatten(matches.kept.get(items) ?? [], (item) => {
      const children = childrenOf(item);
      const kept = children && matches.kept.get(children);
      // A match with no match under it starts closed, and opens to show all its children.
      return (toggled.get(item.id) ?? kept) ? (kept ?? children) : undefined;
    });
  }, [items, problem, matches, toggled]);

  const setOpen: Tree['setOpen'] = (index, siblings, isOpen) => {
    if (matches) {
      const changes = siblings.map(({ id }) => [id, isOpen] as const);
      return setToggled({ forQuery, toggled: new Map([...toggled, ...changes]) });
    }
    const chosen = new Set(siblings);
    const next = changeAlong(items, ancestorPath(rows, index), (list) =>
      mapList(list, (item) =>
        chosen.has(item) ? withState(item, isOpen ? 'OPEN' : 'CLOSED') : item,
      ),
    );
    if (next !== items) setItems(trusted(next));
  };

  const viewOf = (): TreeView => {
    if (problem) return { state: 'invalid', problem };
    if (items.length === 0) return { state: 'empty' };
    if (rows.count === 0) return { state: 'no-matches' };
    return { state: 'populated', matchCount: matches?.count };
  };
  return { view: viewOf(), rows, query, setOpen };
}
