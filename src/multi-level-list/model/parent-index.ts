import { at } from '../../collection/rows.ts';
import type { Item, List, ParentId } from './items.ts';
import { problemOf, validate, type Parents, type Survey } from './validate.ts';
import type { ListProblem } from '../../collection/problem.ts';
import type { Place } from './walk.ts';

/**
 * The parent of each id in a valid list, so that an item is found without a search. A change hands
 * the index on to its result. Ids that were removed stay in it, so only the list can tell that an
 * id is there.
 */
export class ParentIndex {
  constructor(
    /** How many items the list has. */
    readonly count: number,
    /** Every id. Lists made from one another share it, so no entry is ever replaced. */
    private shared: Parents | undefined,
    /** The parents that differ in this list. Until there is `shared`, those of the rows drawn. */
    private own: Parents = new Map(),
  ) {}

  /** Undefined for an id that the list has never had. */
  parentOf(items: List, id: string): ParentId | undefined {
    const parentId = this.own.get(id);
    if (parentId !== undefined) return parentId;
    this.shared ??= validate(items, 'items').parents;
    return this.shared.get(id);
  }

  /** Notes a row and its ancestors, which spares a list that is only browsed its whole index. */
  note(row: Place<Item>): void {
    const idAt = ({ siblings, position }: Place<Item>): string => at(siblings, position).id;
    let place: Place<Item> | undefined = this.shared ? undefined : row;
    for (; place && !this.own.has(idAt(place)); place = place.parent) {
      this.own.set(idAt(place), place.parent ? idAt(place.parent) : null);
    }
  }

  /** The index after a change that gave these ids these parents, and left this many items. */
  after(parents: Parents, count: number): ParentIndex {
    // Once it is mostly removed ids, it is dropped, to be made again when it is needed.
    if (this.shared && this.shared.size > 4 * count) return new ParentIndex(count, undefined);
    const own = new Map(this.own);
    for (const [id, parentId] of parents) {
      if (this.shared && !this.shared.has(id)) this.shared.set(id, parentId);
      if (this.shared?.get(id) === parentId) own.delete(id);
      else own.set(id, parentId);
    }
    return new ParentIndex(count, this.shared, own);
  }
}

// Lists are immutable, so one that has an index is valid, and is never checked again.
const indexes = new WeakMap<List, ParentIndex>();

export function withIndex(items: List, index: ParentIndex): List {
  indexes.set(items, index);
  return items;
}

/** A whole index is larger than the items, so it is kept only where replies will need it. */
export function indexFrom({ parents, hasUnloaded }: Survey): ParentIndex {
  return new ParentIndex(parents.size, hasUnloaded ? parents : undefined);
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
