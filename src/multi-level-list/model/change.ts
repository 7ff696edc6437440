import { assertNever } from '../../core/assert-never.ts';
import { editItems, editLists } from './edit.ts';
import { ancestorIds, findItem, findItems, pathTo, type Found } from './find.ts';
import { childrenOf, withState } from './items.ts';
import type { Item, List, ParentId } from './items.ts';
import { indexAfter, withIndex } from './parent-index.ts';
import { assertLevel, InvalidListError, validate } from './validate.ts';
import { walk } from './walk.ts';

/** One thing that happened to a list. An `index` counts the siblings that do not move. */
export type TreeChange<T = unknown> =
  | { type: 'open' | 'close'; ids: string[] }
  /** The item opens, unless `closed` is set, as it is for a load under a filter. */
  | { type: 'load'; id: string; children: List<T>; closed?: boolean }
  | { type: 'rename'; id: string; content: string }
  | { type: 'move'; ids: string[]; parentId: string | null; index: number }
  | { type: 'insert'; items: List<T>; parentId: string | null; index: number }
  | { type: 'remove'; ids: string[] };

function refuse(reason: string): never {
  throw new RangeError(`The change is impossible. ${reason}`);
}

function requireItem(items: List, id: string): Found {
  return findItem(items, id) ?? refuse(`There is no item with the id "${id}".`);
}

function requireIds(items: List, wanted: readonly string[]): Set<string> {
  const ids = new Set(wanted);
  const missing = new Set(ids);
  for (const { id } of findItems(items, ids)) missing.delete(id);
  for (const id of missing) requireItem(items, id);
  return ids;
}

/** Counts items with all that they hold, and throws if they would be too deep under this level. */
function countUnder(level: number, branches: readonly Item[]): number {
  let count = 0;
  walk(branches, (item, place) => {
    assertLevel(item.id, level + place.level);
    count++;
    return childrenOf(item);
  });
  return count;
}

function without(list: readonly Item[], ids: ReadonlySet<string>): readonly Item[] {
  const rest = list.filter(({ id }) => !ids.has(id));
  return rest.length < list.length ? rest : list;
}

/** Puts items at a place, and takes them out of any other. */
function place(items: List, placed: readonly Item[], parentId: ParentId, index: number): List {
  const path = parentId === null ? [] : pathTo(items, parentId);
  const ids = new Set(placed.map(({ id }) => id));
  if (path.some((id) => ids.has(id))) refuse(`The item "${parentId}" would be inside itself.`);
  if (parentId !== null && requireItem(items, parentId).item.state === 'UNLOADED') {
    refuse(`The children of "${parentId}" are not loaded.`);
  }
  countUnder(path.length, placed);
  return editLists(items, new Set([...path, ...ancestorIds(items, ids)]), (list, owner) => {
    const rest = without(list, ids);
    if (owner !== parentId) return rest;
    if (!Number.isInteger(index) || index < 0 || index > rest.length) {
      refuse(`The index ${index} is not from 0 to ${rest.length}.`);
    }
    return rest.slice(0, index).concat(placed, rest.slice(index));
  });
}

/** Checks new items against the list, and gives the list that `add` makes its index. */
function addItems(items: List, added: List, name: string, to: ParentId, add: () => List): List {
  const { parents } = validate(added, name);
  for (const id of parents.keys()) {
    if (findItem(items, id)) throw new InvalidListError({ kind: 'repeated-id', id });
  }
  for (const { id } of added) parents.set(id, to);
  return withIndex(add(), indexAfter(items, parents, parents.size));
}

function load(items: List, id: string, children: List): List {
  const { item, level } = requireItem(items, id);
  if (item.state !== 'UNLOADED') refuse(`The item "${id}" is loaded already.`);
  return addItems(items, children, 'children', id, () => {
    countUnder(level, children);
    return editLists(items, new Set(pathTo(items, id)), (list, owner) =>
      owner === id ? children : list,
    );
  });
}

function move(items: List, ids: string[], parentId: ParentId, at: number): List {
  const found = findItems(items, requireIds(items, ids), true);
  const byId = new Map(found.map((item) => [item.id, item]));
  const moved = [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
  const next = place(items, moved, parentId, at);
  return withIndex(next, indexAfter(items, new Map(moved.map(({ id }) => [id, parentId])), 0));
}

function remove(items: List, ids: ReadonlySet<string>): List {
  const count = countUnder(0, findItems(items, ids, true));
  const next = editLists(items, ancestorIds(items, ids), (list) => without(list, ids));
  return withIndex(next, indexAfter(items, new Map(), -count));
}

/** The list after a change. It shares every untouched branch, and throws if that is impossible. */
export function applyChange<T = unknown>(items: List<T>, change: TreeChange<T>): List<T>;
export function applyChange(items: List, change: TreeChange): List {
  switch (change.type) {
    case 'open':
    case 'close': {
      const state = change.type === 'open' ? 'OPEN' : 'CLOSED';
      return editItems(items, requireIds(items, change.ids), (item) => withState(item, state));
    }
    case 'load': {
      const next = load(items, change.id, change.children);
      return change.closed ? applyChange(next, { type: 'close', ids: [change.id] }) : next;
    }
    case 'rename': {
      const { id, content } = change;
      if (typeof content !== 'string') refuse('The content must be a string.');
      return editItems(items, requireIds(items, [id]), (item) =>
        item.content === content ? item : { ...item, content },
      );
    }
    case 'move':
      return move(items, change.ids, change.parentId, change.index);
    case 'insert':
      return addItems(items, change.items, 'items', change.parentId, () =>
        place(items, change.items, change.parentId, change.index),
      );
    case 'remove':
      return remove(items, requireIds(items, change.ids));
    default:
      return assertNever(change);
  }
}
