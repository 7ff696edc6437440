import { assertNever } from '../../core/assert-never.ts';
import { editItems, editLists } from './edit.ts';
import { ancestorIds, findItem, findItems, pathTo } from './find.ts';
import { childrenOf, idsOf, withState } from './items.ts';
import type { Item, List, ParentId } from './items.ts';
import { indexAfter, withIndex } from './parent-index.ts';
import { assertLevel, InvalidListError, validate } from './validate.ts';
import { walk } from './walk.ts';

/** One thing that happened to a list. An `index` counts the siblings that do not move. */
export type TreeChange<T = unknown> =
  | { type: 'open' | 'close'; ids: string[] }
  /** The item opens, unless `closed` is set, as under a filter or after Left on the loading row. */
  | { type: 'load'; id: string; children: List<T>; closed?: boolean }
  | { type: 'rename'; id: string; content: string }
  | { type: 'move'; ids: string[]; parentId: string | null; index: number }
  | { type: 'insert'; items: List<T>; parentId: string | null; index: number }
  | { type: 'remove'; ids: string[] };

function refuse(reason: string): never {
  throw new RangeError(`The change is impossible. ${reason}`);
}

function requireItem(items: List, id: string): Item {
  return (findItem(items, id) ?? refuse(`There is no item with the id "${id}".`)).item;
}

function requireLoaded(items: List, parentId: ParentId): void {
  if (parentId !== null && requireItem(items, parentId).state === 'UNLOADED') {
    refuse(`The children of "${parentId}" are not loaded.`);
  }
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
  const ids = new Set(idsOf(placed));
  if (path.some((id) => ids.has(id))) refuse(`The item "${parentId}" would be inside itself.`);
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

/** Puts new items at a place. `name` is what an error calls them. */
function add(items: List, added: List, parentId: ParentId, index: number, name: string): List {
  const { parents } = validate(added, name);
  for (const id of parents.keys()) {
    if (findItem(items, id)) throw new InvalidListError({ kind: 'repeated-id', id });
  }
  for (const { id } of added) parents.set(id, parentId);
  return withIndex(place(items, added, parentId, index), indexAfter(items, parents, parents.size));
}

function move(items: List, ids: ReadonlySet<string>, parentId: ParentId, at: number): List {
  const found = findItems(items, ids, true);
  const byId = new Map(found.map((item) => [item.id, item]));
  const moved = [...ids].flatMap((id) => byId.get(id) ?? []);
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
      const { id } = change;
      if (requireItem(items, id).state !== 'UNLOADED')
        refuse(`The item "${id}" is loaded already.`);
      const next = add(items, change.children, id, 0, 'children');
      return change.closed ? applyChange(next, { type: 'close', ids: [id] }) : next;
    }
    case 'rename': {
      const { id, content } = change;
      if (typeof content !== 'string') refuse('The content must be a string.');
      return editItems(items, requireIds(items, [id]), (item) =>
        item.content === content ? item : { ...item, content },
      );
    }
    case 'move':
      requireLoaded(items, change.parentId);
      return move(items, requireIds(items, change.ids), change.parentId, change.index);
    case 'insert':
      requireLoaded(items, change.parentId);
      return add(items, change.items, change.parentId, change.index, 'items');
    case 'remove':
      return remove(items, requireIds(items, change.ids));
    default:
      return assertNever(change);
  }
}
