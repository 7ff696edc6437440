/** The rows that a list shows, by index. Nothing is built for a row until it is asked for. */
export interface Rows {
  count: number;
  idAt(index: number): string;
  textAt(index: number): string;
  /** The parent's index, or -1 at the top level. */
  parentAt(index: number): number;
}

/** The index of the first row that passes, or -1. */
export function findRow(rows: Rows, test: (index: number) => boolean): number {
  for (let index = 0; index < rows.count; index++) if (test(index)) return index;
  return -1;
}

/** The nearest index that has a row. */
export function clampToRows(rows: Rows, index: number): number {
  return Math.max(0, Math.min(index, rows.count - 1));
}

export function indexOfId(rows: Rows, id: string): number {
  return findRow(rows, (index) => rows.idAt(index) === id);
}

function* neighbours(rows: Rows, index: number): Generator<number> {
  const parent = rows.parentAt(index);
  for (let next = index + 1; next < rows.count; next++) {
    if (rows.parentAt(next) === parent) yield next;
  }
  for (let previous = index - 1; previous > parent; previous--) {
    if (rows.parentAt(previous) === parent) yield previous;
  }
  for (let ancestor = parent; ancestor >= 0; ancestor = rows.parentAt(ancestor)) yield ancestor;
}

/**
 * Where a row of `before` is in `after`. If it is gone, its nearest surviving sibling stands in,
 * then its nearest ancestor, then whatever is in its place.
 */
export function followRow(before: Rows, index: number, after: Rows): number {
  const id = before.idAt(index);
  if (index < after.count && after.idAt(index) === id) return index;
  const moved = indexOfId(after, id);
  if (moved >= 0) return moved;

  const indexes = new Map<string, number>();
  for (let each = 0; each < after.count; each++) indexes.set(after.idAt(each), each);
  for (const neighbour of neighbours(before, index)) {
    const survivor = indexes.get(before.idAt(neighbour));
    if (survivor !== undefined) return survivor;
  }
  return Math.min(index, after.count - 1);
}

/** Reads an index that the caller knows to be in range. */
export function at<Value>(values: ArrayLike<Value>, index: number): Value {
  return values[index] as Value;
}
