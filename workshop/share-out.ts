import { groupBy } from './group-by.ts';

/** A worker that joins a group must load its page, which costs as much as a few units. */
const FEWEST_TO_SPLIT = 4;

/**
 * Returns what gives each worker its next unit. A worker goes through a group in order, then starts
 * the longest that nobody has, and last takes the second half of the longest that is left.
 */
export function shareOut<Unit>(
  units: Unit[],
  groupOf: (unit: Unit) => string,
): () => Generator<Unit> {
  const groups: Unit[][] = [...groupBy(units, groupOf).values()];
  const longestFirst = (): Unit[][] => groups.toSorted((a, b) => b.length - a.length);
  const unstarted = longestFirst();
  const splitLongest = (): Unit[] => {
    const [longest = []] = longestFirst();
    if (longest.length < FEWEST_TO_SPLIT) return [];
    const half = longest.splice(Math.floor(longest.length / 2));
    groups.push(half);
    return half;
  };
  return function* () {
    for (let group; (group = unstarted.shift() ?? splitLongest()).length > 0;) {
      while (group.length > 0) yield* group.splice(0, 1);
    }
  };
}
