/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T>(
  values: Iterable<T>,
  keyOf: (value: T) => string,
): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const value of values) {
    const group = groups.get(keyOf(value));
    if (group) group.push(value);
    else groups.set(keyOf(value), [value]);
  }
  return groups;
}

/** The first value with each key. */
export function uniqueBy<T>(values: Iterable<T>, keyOf: (value: T) => string): T[] {
  return [...groupBy(values, keyOf).values()].map(([first]) => first);
}
