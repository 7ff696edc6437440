import { describeProblem, MAX_ITEMS, MAX_LEVELS } from '../../collection/problem.ts';
import type { ListProblem } from '../../collection/problem.ts';
import type { Item, ParentId } from './items.ts';
import { nodeAt, trailTo, walk, type Place } from './walk.ts';

/** What the helpers throw for a list that could not be shown. */
export class InvalidListError extends Error {
  declare readonly name: 'InvalidListError';
  declare readonly problem: ListProblem;

  constructor(problem: ListProblem) {
    super(describeProblem(problem));
    this.name = 'InvalidListError';
    this.problem = problem;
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

/** The parent of each id. */
export type Parents = Map<string, ParentId>;

export function assertLevel(id: string, level: number): void {
  if (level > MAX_LEVELS) throw new InvalidListError({ kind: 'too-deep', id, limit: MAX_LEVELS });
}

export function assertCount(count: number): void {
  if (count > MAX_ITEMS) throw new InvalidListError({ kind: 'too-many', limit: MAX_ITEMS });
}

/** Adds an id to those seen on a walk, and throws if the tree has then broken a limit. */
export function registerId(
  parents: Parents,
  id: string,
  parentId: ParentId,
  place: Place<unknown>,
): void {
  const count = parents.size + 1;
  parents.set(id, parentId);
  // The size tells of a repeated id without a second lookup, which a large list would feel.
  if (parents.size < count) {
    const isCycle = trailTo(place.parent).some((step) => nodeAt(step) === nodeAt(place));
    throw new InvalidListError({ kind: isCycle ? 'cycle' : 'repeated-id', id });
  }
  assertLevel(id, place.level);
  assertCount(count);
}

/** What a walk over a whole list has learnt. */
export interface ValidationResult {
  parents: Parents;
  hasUnloaded: boolean;
}

/** Reads every item, and throws if the list could not be shown. `root` names it in the error. */
export function validate(items: readonly Item[], root: string): ValidationResult {
  if (!Array.isArray(items)) throw malformed(root, undefined, '', 'an array');

  const result: ValidationResult = { parents: new Map(), hasUnloaded: false };
  const parentIds: string[] = [];
  // Types do not hold for what comes from JavaScript or a server.
  walk<Item | undefined>(items, (item, place) => {
    if (typeof item?.id !== 'string') throw malformed(root, place, '.id', 'a string');
    if (typeof item.content !== 'string') throw malformed(root, place, '.content', 'a string');
    registerId(result.parents, item.id, parentIds[place.level - 1] ?? null, place);
    switch (item.state) {
      case 'EMPTY':
        return undefined;
      case 'UNLOADED':
        result.hasUnloaded = true;
        return undefined;
      case 'OPEN':
      case 'CLOSED':
        parentIds[place.level] = item.id;
        if (Array.isArray(item.children) && item.children.length > 0) return item.children;
        throw malformed(root, place, '.children', 'an array of at least one item');
      default:
        throw malformed(root, place, '.state', 'OPEN, CLOSED, EMPTY or UNLOADED');
    }
  });
  return result;
}

/** Why some work was refused as invalid, if it was. */
export function problemOf(work: () => unknown): ListProblem | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof InvalidListError) return error.problem;
    throw error;
  }
}
