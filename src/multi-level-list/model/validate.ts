import { IdSet } from '../../collection/id-set.ts';
import { describeProblem, MAX_ITEMS, MAX_LEVELS } from '../../collection/problem.ts';
import type { ListProblem } from '../../collection/problem.ts';
import type { Item, List } from './items.ts';
import { trailTo, walk, type Place } from './walk.ts';

/** What the helpers throw for a list that could not be shown. */
export class InvalidListError extends Error {
  override readonly name = 'InvalidListError';

  constructor(readonly problem: ListProblem) {
    super(describeProblem(problem));
  }
}

const MOST_PATH_STEPS = 12;

/** An error for a field of the node at a place, such as `items[0].children[2].id`. */
export function malformed(
  root: string,
  place: Place<unknown> | undefined,
  field: string,
  expected: string,
): InvalidListError {
  const steps = trailTo(place).map(({ position }) => `[${position}]`);
  const hidden = steps.length - MOST_PATH_STEPS;
  if (hidden > 0) steps.splice(MOST_PATH_STEPS / 2, hidden, `(${hidden} more levels)`);
  const path = root + steps.join('.children') + field;
  return new InvalidListError({ kind: 'malformed', path, expected });
}

/** Adds an id to those seen on a walk, and throws if the tree has then broken a limit. */
export function admit(ids: IdSet, id: string, place: Place<unknown>): void {
  if (!ids.add(id)) {
    const node = place.siblings[place.position];
    const isCycle = trailTo(place.parent).some((step) => step.siblings[step.position] === node);
    throw new InvalidListError({ kind: isCycle ? 'cycle' : 'repeated-id', id });
  }
  if (place.level > MAX_LEVELS) {
    throw new InvalidListError({ kind: 'too-deep', id, limit: MAX_LEVELS });
  }
  if (ids.size > MAX_ITEMS) throw new InvalidListError({ kind: 'too-many', limit: MAX_ITEMS });
}

// Lists are immutable, so one that has passed need never be checked again.
const valid = new WeakSet<List>();

/** Marks a list as valid that was made from a valid one with no change to its ids or shape. */
export function trusted(items: List): List {
  valid.add(items);
  return items;
}

export function assertValid(items: List): void {
  if (valid.has(items)) return;
  if (!Array.isArray(items)) throw malformed('items', undefined, '', 'an array');

  const ids = new IdSet();
  // Types do not hold for what comes from JavaScript or a server.
  walk<Item | undefined>(items, (item, place) => {
    if (typeof item?.id !== 'string') throw malformed('items', place, '.id', 'a string');
    if (typeof item.content !== 'string') throw malformed('items', place, '.content', 'a string');
    admit(ids, item.id, place);
    switch (item.state) {
      case 'EMPTY':
      case 'UNLOADED':
        return undefined;
      case 'OPEN':
      case 'CLOSED':
        if (Array.isArray(item.children) && item.children.length > 0) return item.children;
        throw malformed('items', place, '.children', 'an array of at least one item');
      default:
        throw malformed('items', place, '.state', 'OPEN, CLOSED, EMPTY or UNLOADED');
    }
  });
  trusted(items);
}

export function findProblem(items: List): ListProblem | undefined {
  try {
    assertValid(items);
    return undefined;
  } catch (error) {
    if (error instanceof InvalidListError) return error.problem;
    throw error;
  }
}
