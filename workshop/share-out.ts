import { groupBy } from './group-by.ts';

/**
 * Returns what gives each worker its next unit. A worker stays with its group, then starts the
 * longest that nobody has, and last helps with the longest that is left, from its other end.
 */
export function shareOut<Unit>(
  units: Unit[],
  groupOf: (unit: Unit) => string,
): () => Generator<Unit> {
  const groups: Unit[][] = [...groupBy(units, groupOf).values()];
  const longestFirst = (): Unit[][] => groups.toSorted((a, b) => b.length - a.length);
  const unstarted = longestFirst();
  return function* () {
    for (let group; (group = unstarted.shift());) {
      while (group.length > 0) yield* group.splice(0, 1);
    }
    for (let group; (group = longestFirst()[0])?.length;) {
      while (group.length > 0) yield* group.splice(-1);
    }
  };
}
