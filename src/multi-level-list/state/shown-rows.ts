import { fold } from '../../collection/fold.ts';
import type { ListProblem } from '../../collection/problem.ts';
import type { Matches } from '../model/filter.ts';
import { childrenOf, type List } from '../model/items.ts';
import { flatten, openChildren, type ShownChildren, type TreeRows } from '../model/tree-rows.ts';

export type TreeView =
  | { state: 'empty' }
  | { state: 'populated'; matchCount: number | undefined }
  | { state: 'no-matches' }
  | { state: 'invalid'; problem: ListProblem };

/** What a filter searches for. Empty when there is none. */
export function queryOf(filter: string): string {
  return fold(filter).trim();
}

/** The rows of a valid list. `openUnderFilter` has those that the user has opened or closed. */
export function shownRows(
  items: List,
  matches: Matches | undefined,
  openUnderFilter: ReadonlyMap<string, boolean>,
): TreeRows {
  if (!matches) return flatten(items, openChildren);
  const shownChildren: ShownChildren = (item) => {
    const children = childrenOf(item);
    const kept = children && matches.kept.get(children);
    // A match with no match under it starts closed, and opens to show all its children.
    const isOpen = openUnderFilter.get(item.id) ?? kept !== undefined;
    return isOpen ? (kept ?? children) : undefined;
  };
  return flatten(items, shownChildren, matches.kept.get(items) ?? []);
}

export function viewOf(
  items: List,
  problem: ListProblem | undefined,
  matches: Matches | undefined,
): TreeView {
  if (problem) return { state: 'invalid', problem };
  if (items.length === 0) return { state: 'empty' };
  if (matches?.count === 0) return { state: 'no-matches' };
  return { state: 'populated', matchCount: matches?.count };
}
