import type { ListProblem } from '../../collection/problem.ts';
import type { Item, List, ParentId } from './items.ts';
import {
  assertCount,
  problemOf,
  validate,
  type Parents,
  type ValidationResult,
} from './validate.ts';
import { nodeAt, type Place } from './walk.ts';

/**
 * The parent of each id in a valid list, so that an item is found without a search. A change hands
 * the index on to its result. Ids that were removed stay in it, so only the list can tell that an
 * id is there.
 */
export interface ParentIndex {
  /** How many items the list has. */
  count: number;
  /** Every id. Lists made from one another share it, so no entry is ever replaced. */
  shared?: Parents;
  /** The parents that differ in this list. Until there is `shared`, those of the rows drawn. */
  own: Parents;
}

/** Undefined for an id that the list has never had. */
export function parentOf(items: List, id: string): ParentId | undefined {
  const index = indexOf(items);
  if (index.own.has(id)) return index.own.get(id);
  index.shared ??= validate(items, 'items').parents;
  return index.shared.get(id);
}

/** Notes a row and its ancestors, which spares a list that is only browsed its whole index. */
export function noteRow({ shared, own }: ParentIndex, row: Place<Item>): void {
  if (shared) return;
  for (let place: Place<Item> | undefined = row; place; place = place.parent) {
    const { id } = nodeAt(place);
    if (own.has(id)) return;
    own.set(id, place.parent ? nodeAt(place.parent).id : null);
  }
}

/** The index after a change that gave these ids these parents, and added this many items. */
export function indexAfter(items: List, parents: Parents, added: number): ParentIndex {
  const index = indexOf(items);
  const { shared } = index;
  const count = index.count + added;
  assertCount(count);
  // Once it is mostly removed ids, it is dropped, to be made again when it is needed.
  if (shared && shared.size > 4 * count) return { count, own: new Map() };
  const own = new Map(index.own);
  for (const [id, parentId] of parents) {
    if (shared && !shared.has(id)) shared.set(id, parentId);
    if (shared?.get(id) === parentId) own.delete(id);
    else own.set(id, parentId);
  }
  return { count, shared, own };
}

// Lists are immutable, so one that has an index is valid, and is never checked again.
const indexes = new WeakMap<List, ParentIndex>();

export function withIndex(items: List, index: ParentIndex): List {
  indexes.set(items, index);
  return items;
}

/** A whole index is larger than the items, so it is kept only where replies will need it. */
export function indexFrom({ parents, hasUnloaded }: ValidationResult): ParentIndex {
  return { count: parents.size, shared: hasUnloaded ? parents : undefined, own: new Map() };
}

/** Throws if the list could not be shown. */
export function indexOf(items: List): ParentIndex {
  const index = indexes.get(items) ?? indexFrom(validate(items, 'items'));
  indexes.set(items, index);
  return index;
}

export function findProblem(items: List): ListProblem | undefined {
  return problemOf(() => indexOf(items));
}
